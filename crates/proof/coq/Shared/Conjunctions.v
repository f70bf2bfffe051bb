(** Which conjunction of variables a name stands for, and whether that is the A of equation (5.2). *)
From Coq Require Import List NArith Bool FMapPositive Permutation Lia.
From Medvedev Require Import Statement Code.Role Code.Numbering Formula.Alpha.
From Medvedev Require Import Shared.Rearranged Shared.Ranges.
Import ListNotations.
Local Open Scope N_scope.

(** * Reading the definitions *)

(** The variables of each name that has been defined. *)
Definition glossary := PositiveMap.t (list range).

Definition look_up (G : glossary) (p : N) := PositiveMap.find (N.succ_pos p) G.

(** The variables of [f], if it is a conjunction of variables and names. *)
Fixpoint variables (G : glossary) (f : formula) : option (list range) :=
  match f with
  | Var p => match look_up G p with Some rs => Some rs | None => Some [(p, 1)] end
  | And a b =>
      match variables G a, variables G b with
      | Some rs, Some more => Some (union rs more)
      | _, _ => None
      end
  | _ => None
  end.

Fixpoint read_definitions (G : glossary) (definitions : list (formula * formula)) :=
  match definitions with
  | [] => Some G
  | (Var name, body) :: rest =>
      match variables G body with
      | Some rs => read_definitions (PositiveMap.add (N.succ_pos name) rs G) rest
      | None => None
      end
  | _ => None
  end.

Definition explains (G : glossary) (meaning : N -> formula) :=
  forall p, match look_up G p with
            | Some rs => joins (meaning p) (map Var (members rs))
            | None => meaning p = Var p
            end.

Lemma variables_sound G meaning f : explains G meaning -> forall rs,
  variables G f = Some rs -> joins (substitute meaning f) (map Var (members rs)).
Proof.
  intro HG. induction f as [p | | a IHa b IHb | |]; try easy; cbn [variables substitute]; intro rs.
  - specialize (HG p). destruct (look_up G p); intros [= <-]; [assumption|].
    rewrite HG. apply joins_one, rearranged_refl.
  - destruct (variables G a), (variables G b); try easy. intros [= <-].
    eapply joins_permutation; [apply joins_app; eauto|]. now rewrite members_union, map_app.
Qed.

Lemma read_definitions_sound definitions G' : forall G meaning,
  explains G meaning -> read_definitions G definitions = Some G' ->
  explains G' (fold_left define definitions meaning).
Proof.
  induction definitions as [|[[name| | | |] body] rest IH]; intros G meaning HG; try easy; cbn.
  - now intros [= <-].
  - destruct (variables G body) as [rs|] eqn:E; [|easy]. apply IH. intro p. unfold look_up.
    destruct (N.eqb_spec p name) as [-> | Hp].
    + rewrite PositiveMap.gss. now apply (variables_sound G).
    + rewrite PositiveMap.gso; [apply HG|].
      intros H%(f_equal Pos.pred_N). now rewrite !N.pos_pred_succ in H.
Qed.

(** * Recognizing A *)

Definition role_count (D : system) := 21 + 15 * tiles D.

Lemma numbers_of_roles D : map (number D) (roles D) = count_from 0 (N.to_nat (role_count D)).
Proof.
  assert (Hfamily : forall f first, (forall t, number D (f t) = first + t) ->
            map (number D) (map f (tile_list D)) = count_from first (N.to_nat (tiles D))).
  { intros f first Hf. unfold tile_list. rewrite <- (N.add_0_r first). generalize 0.
    induction (N.to_nat (tiles D)) as [|n IH]; intro t; [reflexivity|].
    cbn [count_from map]. now rewrite Hf, IH, N.add_succ_r. }
  unfold roles, role_count. rewrite map_app, count_from_add. f_equal.
  replace (15 * tiles D) with (fold_right (fun _ => N.add (tiles D)) 0 families)
    by (cbn [fold_right families]; lia).
  cbn [fold_right flat_map families]. rewrite !map_app, !count_from_add.
  repeat (apply f_equal2; [apply Hfamily; intro; cbn [number tile_of place]; lia|]). reflexivity.
Qed.

Definition upset (l : role) := l :: support l.

(** λ is in P_D and is not the root, so that [upset l] is ↑λ. *)
Definition is_proper (D : system) (l : role) :=
  match l, tile_of l with Root, _ => false | _, Some t => t <? tiles D | _, None => true end.

Fixpoint distinct (ps : list N) :=
  match ps with
  | [] => []
  | p :: rest => if existsb (N.eqb p) rest then distinct rest else p :: distinct rest
  end.

(** With the variables of the upsets put back, [rs] has every variable once. *)
Definition is_A (D : system) (ls : list role) (rs : list range) :=
  let omitted := distinct (map (number D) (flat_map upset ls)) in
  forallb (is_proper D) ls && is_all (role_count D) (union rs (singles omitted)).

Lemma in_distinct p ps : In p (distinct ps) <-> In p ps.
Proof.
  induction ps as [|q ps IH]; [reflexivity|]. cbn.
  destruct (existsb _ ps) eqn:E; cbn; rewrite IH; [|reflexivity].
  apply existsb_exists in E as (? & ? & <-%N.eqb_eq). intuition congruence.
Qed.

Lemma proper_upset D l d : is_proper D l = true -> role_of D d ->
  (In (number D d) (map (number D) (upset l)) <-> below l d).
Proof.
  intros Hl Hd. assert (Hroot : l <> Root) by now intros ->.
  assert (Hroles : Forall (role_of D) (upset l)).
  { destruct l as [| | | | | | | | | |[]| | | |[]]; repeat constructor; now apply N.ltb_lt. }
  transitivity (In d (upset l)); [|unfold below; cbn; tauto]. split; [|apply in_map].
  intros (d' & E & Hd')%in_map_iff. rewrite Forall_forall in Hroles.
  now rewrite <- (number_injective D d' d (Hroles _ Hd') Hd E).
Qed.

Lemma outside_omitted D ls d : forallb (is_proper D) ls = true -> role_of D d ->
  (outside ls d = true <-> ~ In (number D d) (map (number D) (flat_map upset ls))).
Proof.
  intros Hls Hd. induction ls as [|l ls IH]; [cbn; tauto|].
  apply andb_prop in Hls as [Hl Hls]. unfold outside in *. cbn [forallb flat_map].
  rewrite andb_true_iff, map_app, in_app_iff, IH, proper_upset by assumption.
  destruct (below_dec l d); intuition discriminate.
Qed.

Lemma NoDup_parts {T} (xs ys : list T) :
  NoDup (xs ++ ys) -> NoDup xs /\ forall x, In x xs -> ~ In x ys.
Proof.
  induction xs as [|x xs IH]; [now split; [constructor|]|].
  cbn. rewrite !NoDup_cons_iff, in_app_iff. intros [Hx [Hxs Hys]%IH].
  split; [tauto|]. intros y [<- | Hy]; auto.
Qed.

Lemma NoDup_map_filter {T U} (f : T -> U) keep xs : NoDup (map f xs) -> NoDup (map f (filter keep xs)).
Proof.
  induction xs as [|x xs IH]; [easy|]. cbn. intros [Hx Hxs]%NoDup_cons_iff.
  destruct (keep x); [constructor|]; auto. contradict Hx. revert Hx. apply incl_map, incl_filter.
Qed.

Theorem is_A_sound D ls rs f :
  is_A D ls rs = true -> joins f (map Var (members rs)) -> rearranged f (A D ls).
Proof.
  intros [Hls Hall%members_all]%andb_prop Hf. eapply joins_permutation; [exact Hf|].
  unfold e. rewrite <- (map_map (number D) Var). apply Permutation_map.
  set (omitted := distinct _) in Hall.
  assert (Hparts : Permutation (map (number D) (roles D)) (members rs ++ omitted))
    by now rewrite numbers_of_roles, <- Hall, members_union, members_singles.
  assert (Hdistinct : NoDup (map (number D) (roles D)))
    by (rewrite numbers_of_roles; apply count_from_NoDup).
  destruct (NoDup_parts _ _ (Permutation_NoDup Hparts Hdistinct)) as [Hrs Hdisjoint].
  apply NoDup_Permutation; [assumption | now apply NoDup_map_filter |].
  intro p. rewrite in_map_iff. setoid_rewrite filter_In. split.
  - intro Hp. assert (In p (map (number D) (roles D))) as (d & <- & Hd)%in_map_iff
      by (rewrite Hparts; auto with datatypes).
    exists d. repeat split; [assumption|]. apply (outside_omitted D); [assumption | now apply in_roles |].
    rewrite <- in_distinct. now apply Hdisjoint.
  - intros (d & <- & Hd & Hout). apply (outside_omitted D) in Hout; [|assumption | now apply in_roles].
    apply (in_map (number D)) in Hd. rewrite Hparts, in_app_iff in Hd.
    rewrite <- in_distinct in Hout. tauto.
Qed.
