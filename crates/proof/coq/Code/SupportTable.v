(** What is read off the support table alone: Proposition 2.9, and the opening of Lemma 4.3.
    Both go through all cases, and let Coq compute each. *)
From Coq Require Import List NArith Bool.
From Medvedev Require Import Statement Code.Role Code.Numbering Code.Demand.
Import ListNotations.

Definition meets (xs ys : list role) := exists x, In x xs /\ In x ys.

(** The three checks after Lemma 2.8: a response to {λ, γ} could have the role δ. *)
Definition admissible (l g d : role) :=
  is_mid d = true /\ d <> l /\ d <> g /\
  incl (support d) (support l ++ support g) /\
  meets (support d) (support l) /\ meets (support d) (support g).

(** The table (M1)-(M12). *)
Definition response_table (l g d : role) : Prop :=
  match l, g with
  | Position a, NotNext _       => d = Separator a                           (* M1, M3 *)
  | Separator a, NotSame _      => d = Position a                            (* M2, M4 *)
  | Position _, Position _      => match d with Cell _ => True | _ => False end (* M5 *)
  | Cell _, Key (OfSource a t)    => d = Source a t                          (* M6 *)
  | Cell _, Key (OfCandidate a t) => d = Candidate a t                       (* M6 *)
  | Separator a, Key _          => d = Step a                                (* M7, M8 *)
  | Source a t, Step _          => d = NotSame a \/ d = Expected a t         (* M9, M10 *)
  | Expected a _, Candidate _ _ => d = NotNext a \/ d = NotSame (other a)    (* M11, M12 *)
  | _, _ => False
  end.

(** * The checks as computations *)

(** A name of its own, so that a computation can stop at a comparison of two unknown tiles. *)
Local Definition same_tile := N.eqb.

Local Definition same_role (l g : role) :=
  (place l =? place g)%N &&
  match tile_of l, tile_of g with
  | None, None => true
  | Some t, Some u => same_tile t u
  | _, _ => false
  end.

Local Lemma same_role_spec l g : same_role l g = true <-> l = g.
Proof.
  unfold same_role, same_tile. rewrite andb_true_iff, N.eqb_eq. split.
  - generalize (at_place l) (at_place g).
    destruct (tile_of l), (tile_of g); intros [_ El] [_ Eg] [Ep Et]; try discriminate.
    + apply N.eqb_eq in Et. congruence.
    + congruence.
  - intros <-. destruct (tile_of l); auto using N.eqb_refl.
Qed.

Local Definition member (xs : list role) (x : role) := existsb (same_role x) xs.

Local Lemma member_spec xs x : member xs x = true <-> In x xs.
Proof.
  unfold member. rewrite existsb_exists. setoid_rewrite same_role_spec.
  split; [now intros (y & H & ->) | eauto].
Qed.

Local Lemma incl_spec xs ys : forallb (member ys) xs = true <-> incl xs ys.
Proof. rewrite forallb_forall. now setoid_rewrite member_spec. Qed.

Local Lemma meets_spec xs ys : existsb (member ys) xs = true <-> meets xs ys.
Proof. rewrite existsb_exists. now setoid_rewrite member_spec. Qed.

Local Definition is_admissible (l g d : role) :=
  is_mid d && forallb (member (support l ++ support g)) (support d) &&
  existsb (member (support l)) (support d) && existsb (member (support g)) (support d) &&
  negb (same_role d l) && negb (same_role d g).

Local Lemma admissible_spec l g d : is_admissible l g d = true <-> admissible l g d.
Proof.
  unfold is_admissible, admissible.
  rewrite !andb_true_iff, !negb_true_iff, <- !not_true_iff_false.
  rewrite !same_role_spec, incl_spec, !meets_spec. tauto.
Qed.

(** One case for each fixed role and each family. *)
Local Ltac each_role l := destruct l as [|[]|[]|[]|[]|[]| |[]|[]|[]|[[]|[]|[]]|[]|[]|[]|[[]|[]|[]]].

(** Computes, with two cases for each comparison of unknown tiles. *)
Local Ltac calculate :=
  lazy -[same_tile iff];
  repeat match goal with
  | |- context [same_tile ?t ?u] =>
      let H := fresh in
      pose proof (N.eqb_spec t u : reflect _ (same_tile t u)) as H;
      destruct H; [subst | try congruence]
  end.

(** Proposition 2.9: the roles of the table are exactly the admissible ones. *)
Theorem admissible_table D l g d : demand D l g -> admissible l g d <-> response_table l g d.
Proof.
  intro H. rewrite <- admissible_spec.
  destruct H as [[] | [] | | [] t _ | [] t _ | [] | [] t _ | [] t u _ _ _];
    each_role d; calculate; intuition congruence.
Qed.

(** The pairs of distinct Mid-roles λ, γ with Max(γ) ⊆ Max(λ). *)
Inductive nested : role -> role -> Prop :=
| nested_singleton l g : length (support g) = 1 -> length (support l) <> 1 -> nested l g
| nested_separator a : nested (Position a) (Separator a)
| nested_position a : nested (Separator a) (Position a)
| nested_cell t u : nested (Cell t) (Cell u).

Lemma nested_supports l g :
  is_mid g = true -> incl (support g) (support l) -> l = g \/ nested l g.
Proof.
  rewrite <- incl_spec.
  each_role g; try discriminate; intros _; each_role l; try discriminate;
    calculate; try discriminate; intros _;
    first [left; reflexivity | right; now constructor].
Qed.
