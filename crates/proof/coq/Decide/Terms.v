(** In any model, the terms of a proof can be chosen. They are chosen one after another, inside a
    proof by induction, so no axiom of choice is needed. *)
From Coq Require Import List PArith FMapPositive Bool Lia Classical_Prop.
From Medvedev Require Import Statement Code.Sets Formula.Forcing Decide.Names Decide.PointProof.
Import ListNotations.

(** A finite set with some property has a least subset with it. *)
Lemma least_subset (P : set -> Prop) (n : nat) (X : set) :
  X ⊆ first n -> P X ->
  exists Y : set, Y ⊆ X /\ P Y /\ forall Z : set, Z ⊆ Y -> P Z -> Y ⊆ Z.
Proof.
  intros Hn HX.
  enough (exists Y : set, Y ⊆ X /\ P Y /\ forall Z : set, Z ⊆ Y -> P Z -> forall k, k < n -> Y k -> Z k)
    as (Y & HY & HP & H) by (exists Y; repeat split; eauto; intros; apply H; auto; now apply Hn, HY).
  (* Each point in turn is left out, if it can be. *)
  clear Hn. induction n as [|n (Y & HY & HP & H)]; [exists X; now repeat split|].
  destruct (classic (exists Z : set, Z ⊆ Y /\ P Z /\ ~ Z n)) as [(Z & HZ & HPZ & Hn)|Hnone].
  - exists Z. repeat split; auto. intros U HU HPU k Hk HZk.
    apply H; auto. assert (k <> n) by congruence. lia.
  - exists Y. repeat split; auto. intros U HU HPU k Hk HYk.
    destruct (classic (k = n)) as [->|]; [apply NNPP; eauto 6|apply H; auto; lia].
Qed.

Definition union (value : positive -> set) (W : terms) : set := fun k => exists t, In t W /\ value t k.

Section Model.
  Variables (G : names) (T : PositiveMap.t term) (v : N -> set -> Prop) (n : nat) (K : set).
  Hypotheses (Hv : persistent v) (HK : world n K).

  Definition fails (i : positive) (X : set) : Prop := ~ forces v X (formula_named G i).

  Lemma fails_above (i : positive) (X Y : set) : (exists k, Y k) -> Y ⊆ X -> fails i Y -> fails i X.
  Proof. intros Hk HY H HX. now apply H, (forces_persistent v _ X). Qed.

  Definition is_single (Y : set) : Prop := forall j k, Y j -> Y k -> j = k.

  (** [Y] is a set that the term [d] may name, given the values of the terms that [d] mentions. *)
  Definition fits (value : positive -> set) (d : term) (Y : set) : Prop :=
    match d with
    | Frame => K ⊆ Y
    | Least i W =>
        Y ⊆ union value W /\ (fails i (union value W) -> fails i Y) /\
        (fails i Y \/ is_single Y) /\ forall Z, successor Y Z -> fails i Z -> Y ⊆ Z
    | Point t W =>
        is_single Y /\ Y ⊆ value t /\ (Y ⊆ union value W -> value t ⊆ union value W)
    end.

  (** The terms before [next] are chosen. All others name some subset of the frame too. *)
  Definition chosen (next : positive) (value : positive -> set) : Prop :=
    (forall t, successor K (value t)) /\
    forall t d, (t < next)%positive -> term_named T t = Some d -> fits value d (value t).

  Lemma union_successor (value : positive -> set) (W : terms) :
    (forall t, successor K (value t)) -> is_world W = true -> successor K (union value W).
  Proof.
    intros H HW. split; [|intros k (t & _ & Hk); now apply (H t)].
    destruct W as [|t W]; [easy|]. destruct (H t) as [[k Hk] _]. exists k, t. cbn. auto.
  Qed.

  Lemma singleton_single (k : nat) : is_single (singleton k).
  Proof. now intros i j <- <-. Qed.

  Lemma singleton_successor (X : set) (k : nat) : X k -> successor X (singleton k).
  Proof. split; [now exists k|now intros j <-]. Qed.

  Lemma least_fits (value : positive -> set) (i : positive) (W : terms) :
    successor K (union value W) -> exists Y, successor K Y /\ fits value (Least i W) Y.
  Proof.
    intros [[k Hk] HW]. destruct (classic (fails i (union value W))) as [H|H].
    - destruct (least_subset (fun Y => (exists k, Y k) /\ fails i Y) n (union value W))
        as (Y & HY & [Hj Hi] & Hleast); [intros j Hj; now apply HK, HW|eauto|].
      exists Y. repeat split; auto. intros Z [] ?. apply Hleast; auto.
    - exists (singleton k). split; [now apply singleton_successor, HW|].
      repeat split; [now intros j <-|easy|right; apply singleton_single|].
      intros Z [[j Hj] HZ] _ l <-. now rewrite (HZ j Hj).
  Qed.

  Lemma point_fits (value : positive -> set) (t : positive) (W : terms) :
    successor K (value t) -> exists Y, successor K Y /\ fits value (Point t W) Y.
  Proof.
    intros [[j Hj] Ht].
    assert (exists k, value t k /\ (union value W k -> value t ⊆ union value W)) as (k & Hk & H).
    { destruct (classic (exists k, value t k /\ ~ union value W k)) as [(k & ? & ?)|Hnone].
      - now exists k.
      - exists j. split; [easy|]. intros _ k Hk. apply NNPP. eauto. }
    exists (singleton k). split; [now apply singleton_successor, Ht|].
    repeat split; [apply singleton_single|now intros l <-|]. intro Hin. now apply H, Hin.
  Qed.

  Definition mentions (d : term) : terms :=
    match d with Frame => [] | Least _ W => W | Point t W => t :: W end.

  Lemma named_soundly (t : positive) (d : term) :
    term_named T t = Some d ->
    (forall u, In u (mentions d) -> (u < t)%positive) /\ forall i W, d = Least i W -> is_world W = true.
  Proof.
    unfold term_named. destruct (PositiveMap.find t T) as [[|i W|u W]|]; try easy.
    - now intros [= <-].
    - destruct (_ && _) eqn:E; intros [= <-]. apply andb_true_iff in E as [HW E].
      rewrite forallb_forall in E. split; [now intros u H%E%Pos.ltb_lt|congruence].
    - destruct (forallb _ _) eqn:E; intros [= <-].
      rewrite forallb_forall in E. split; [now intros x H%E%Pos.ltb_lt|easy].
  Qed.

  (** A choice still fits when terms that it does not mention get other values. *)
  Lemma still_fits (old new : positive -> set) (d : term) (Y : set) :
    successor K Y -> (forall u, In u (mentions d) -> new u = old u) -> fits old d Y -> fits new d Y.
  Proof.
    intros [Hk _] H. assert (same : forall W, incl W (mentions d) -> union old W ≡ union new W).
    { intros W HW. split; intros k (u & Hu & Hin); exists u; [rewrite H|rewrite <- H]; auto. }
    destruct d as [|i W|t W]; cbn in *; [easy| |].
    - destruct (same W) as [H1 H2]; [easy|]. intros (HY & Hi & Hrest). split; [auto|split; [|easy]].
      intro Hnew. apply Hi. revert Hnew. apply fails_above; [|easy]. destruct Hk as [k Hk]. eauto.
    - destruct (same W) as [H1 H2]; [now right|]. rewrite (H t) by auto.
      intros (Hs & HY & Hout). repeat split; auto.
  Qed.

  Lemma terms_chosen (next : positive) : exists value, chosen next value.
  Proof.
    assert (HKK : successor K K) by apply successor_refl, HK.
    induction next as [|next (old & Hold & Hfit)] using Pos.peano_ind.
    { exists (fun _ => K). split; [easy|lia]. }
    assert (exists Y, successor K Y /\ forall d, term_named T next = Some d -> fits old d Y)
      as (Y & HY & H).
    { destruct (term_named T next) as [d|] eqn:E; [|now exists K].
      enough (exists Y, successor K Y /\ fits old d Y) as (Y & ? & ?)
        by (exists Y; split; [easy|now intros ? [= <-]]).
      destruct d as [|i W|t W]; [now exists K| |now apply point_fits].
      apply least_fits, union_successor, (proj2 (named_soundly _ _ E) i); easy. }
    set (new t := if (t =? next)%positive then Y else old t).
    assert (Hnew : forall t, successor K (new t)) by (intro t; unfold new; now destruct (t =? next)%positive).
    exists new. split; [easy|]. intros t d Ht E. apply (still_fits old); [easy| |]; unfold new.
    - intros u Hu%(named_soundly _ _ E). destruct (Pos.eqb_spec u next); [lia|easy].
    - destruct (Pos.eqb_spec t next) as [->|]; [auto|apply Hfit; [lia|easy]].
  Qed.

  (** A table has only finitely many terms, so all can be chosen. *)
  Theorem all_terms_chosen :
    exists value, (forall t, successor K (value t)) /\
                  forall t d, term_named T t = Some d -> fits value d (value t).
  Proof.
    assert (exists last, forall t d, PositiveMap.find t T = Some d -> (t < last)%positive) as [last H].
    { enough (exists last, forall t d, In (t, d) (PositiveMap.elements T) -> (t < last)%positive)
        as [last H] by (exists last; eauto using PositiveMap.elements_correct).
      induction (PositiveMap.elements T) as [|[u e] rest [last IH]]; [now exists xH|].
      exists (u + last)%positive. intros t d [[= <- _]|Hin%IH]; lia. }
    destruct (terms_chosen last) as (value & Hvalue & Hfit). exists value. split; [easy|].
    intros t d E. apply Hfit; [|easy]. unfold term_named in E.
    destruct (PositiveMap.find t T) eqn:F; [eauto|easy].
  Qed.
End Model.
