(** Section 3. Theorem 3.3: if WM(D) has a finite realization, then D tiles a torus.

    The paper argues for columns and then for rows. Here one argument serves both axes, in the
    paper's letters for columns. *)
From Coq Require Import List NArith Arith.
From Medvedev Require Import Statement Code.Sets Code.Finite Code.Role Code.Demand.
From Medvedev Require Import Code.Realization Code.SupportTable Code.Responses.
Import ListNotations.

Section Extraction.
  Variables (D : system) (size : nat) (bears : set -> role -> Prop).
  Hypothesis R : realization D (first size) bears.
  Implicit Types P Q V X Z : set.
  Local Notation part := (part bears).

  (** The Max-role is not in this support. *)
  Local Ltac unsupported a H := exfalso; clear - H; destruct a; cbn in H; intuition discriminate.

  (** The response to a set with a one-point support takes its other parts from the other input. *)
  Lemma respond_to_helper X l g y :
    demand D l g -> bears X l -> support g = [y] ->
    exists Z d, bears Z d /\ response_table l g d /\ forall x, x <> y -> part Z x ⊆ part X x.
  Proof.
    intros Hdemand HX Hg.
    destruct (every_role_occurs R g) as [F HF]; [apply (demand_roles D l g Hdemand)|].
    destruct (forced_response R X F l g Hdemand HX HF) as (Z & d & HZ & Hd & Hparts).
    exists Z, d. do 2 (split; [assumption|]). rewrite Hg in Hparts.
    intros x Hx k [[_ H] | [[E | []] _]]%Hparts; congruence.
  Qed.

  (** A set whose role has the support {χ} is its own χ-part. By Lemma 2.6 (c), that part cannot
      lie in a set with another Mid-role. *)
  Lemma no_mismatch Z d x X l :
    bears Z d -> bears X l -> support d = [x] -> is_mid l = true -> l <> d -> ~ part Z x ⊆ X.
  Proof.
    intros HZ HX Hd Hl Hne Hsub. assert (Hmid : is_mid d = true) by now destruct d.
    apply (mid_sets_apart R X Z l d); auto. intros k Hk.
    destruct (mid_set_elements R Z d k HZ Hmid Hk) as (y & Hy & H).
    rewrite Hd in Hy. destruct Hy as [<- | []]. auto.
  Qed.

  (** * The cycles of columns and rows *)

  (** [P] and [P'] are P_i and P_{i+1}, with the containments of Fact 3.1 (b) and (d). *)
  Definition consecutive (a : axis) (P P' : set) :=
    bears P (Position a) /\
    exists Q, bears Q (Separator a) /\ part Q (Same a) ⊆ P /\ part P' (Next a) ⊆ Q.

  Lemma next_position a P :
    bears P (Position a) -> exists P', bears P' (Position a) /\ consecutive a P P'.
  Proof.
    intro HP.
    destruct (respond_to_helper P _ _ _ (D1_position D a) HP eq_refl) as (Q & d & HQ & E & HQP).
    cbn in E; subst d.
    destruct (respond_to_helper Q _ _ _ (D1_separator D a) HQ eq_refl) as (P' & d & HP' & E & HPQ).
    cbn in E; subst d.
    exists P'. do 2 (split; [assumption|]). exists Q. split; [exact HQ | split]; intros k Hk.
    - now apply (HQP (Same a)).
    - now apply (HPQ (Next a)).
  Qed.

  (** Fact 3.1. Its parts (a) and (c) serve only to prove (b) and (d), in [next_position]. *)
  Fact position_cycle a :
    exists m (P : nat -> set), 0 < m /\ forall i, i < m -> consecutive a (P i) (P ((i + 1) mod m)).
  Proof.
    destruct (finitely_many_subsets size) as [all Hall].
    set (member P := In P all /\ bears P (Position a)).
    assert (listed : forall P, bears P (Position a) -> exists P', member P' /\ P' ⊆ P).
    { intros P HP. destruct (Hall P (bears_carrier R HP)) as (P' & Hin & E).
      exists P'. repeat split; [exact Hin | exact (bears_same R HP E) | apply E]. }
    destruct (every_role_occurs R (Position a) I) as [A (A' & HA & _)%listed].
    apply (finite_cycle all member (consecutive a) A' HA). intros P [Hin HP]. split; [exact Hin|].
    destruct (next_position a P HP) as (P1 & (P2 & HP2 & Hsub)%listed & _ & Q & HQ & Hsame & Hnext).
    exists P2. do 2 (split; [assumption|]). exists Q. do 2 (split; [assumption|]).
    intros k [Hk Hx]. apply Hnext. split; auto.
  Qed.

  (** * The cells *)

  (** The cell [C] lies in the column or row [P]. *)
  Definition lies_in (a : axis) (C P : set) := part C (Same a) ⊆ P /\ part C (Next a) ⊆ P.

  (** Fact 3.2. *)
  Fact cell_parts P V :
    bears P (Position Horizontal) -> bears V (Position Vertical) ->
    exists t C, bears C (Cell t) /\ lies_in Horizontal C P /\ lies_in Vertical C V.
  Proof.
    intros HP HV. destruct (forced_response R P V _ _ (D2 D) HP HV) as (C & d & HC & Hd & Hparts).
    destruct d as [| | | | | |t| | | | | | | |]; try contradiction. exists t, C.
    repeat split; [exact HC | ..]; intros k [[H [Hk _]] | [H [Hk _]]]%Hparts;
      solve [exact Hk | cbn in H; intuition discriminate].
  Qed.

  (** * Neighbouring cells match *)

  (** The Expected set O, made from the Source L of the left cell and the Step U of the separator. *)
  Lemma expected_set a P Q V C t :
    bears P (Position a) -> bears Q (Separator a) -> part Q (Same a) ⊆ P ->
    bears C (Cell t) -> lies_in a C P -> lies_in (other a) C V ->
    exists O, bears O (Expected a t) /\ part O (Next a) ⊆ Q /\ part O (Same (other a)) ⊆ V.
  Proof.
    intros HP HQ HQP HC [HCP _] [HCV _]. pose proof (bears_role R HC) as Ht.
    destruct (respond_to_helper C _ _ _ (D3_source D a t Ht) HC eq_refl) as (L & d & HL & E & HLC).
    cbn in E; subst d.
    destruct (respond_to_helper Q _ _ _ (D4 D a) HQ eq_refl) as (U & d & HU & E & HUQ).
    cbn in E; subst d.
    destruct (forced_response R L U _ _ (D5 D a t Ht) HL HU) as (O & d & HO & [-> | ->] & Hparts).
    - (* The same-parts of L and U lie in P, so the role is not NotSame. *)
      destruct (no_mismatch O _ (Same a) P _ HO HP); try easy.
      intros k [[_ Hk] | [_ Hk]]%Hparts; [now apply HCP, HLC | now apply HQP, HUQ].
    - exists O. repeat split; [exact HO | |]; intros k [[H Hk] | [H Hk]]%Hparts.
      + unsupported a H.
      + now apply (HUQ (Next a)).
      + now apply HCV, HLC.
      + unsupported a H.
  Qed.

  (** The Candidate set B of the right cell. *)
  Lemma candidate_set a P' Q V C u :
    part P' (Next a) ⊆ Q -> bears C (Cell u) -> lies_in a C P' -> lies_in (other a) C V ->
    exists B, bears B (Candidate a u) /\ part B (Next a) ⊆ Q /\ part B (Same (other a)) ⊆ V.
  Proof.
    intros HPQ HC [_ HCP] [HCV _].
    destruct (respond_to_helper C _ _ _ (D3_candidate D a u (bears_role R HC)) HC eq_refl)
      as (B & d & HB & E & HBC).
    cbn in E; subst d. exists B. repeat split; [exact HB | |]; intros k Hk.
    - apply HPQ. split; [now apply HCP, HBC | apply Hk].
    - now apply HCV, HBC.
  Qed.

  Lemma neighbours_match a P P' V C C' t u :
    consecutive a P P' -> bears V (Position (other a)) ->
    bears C (Cell t) -> lies_in a C P -> lies_in (other a) C V ->
    bears C' (Cell u) -> lies_in a C' P' -> lies_in (other a) C' V ->
    compatible D a t u = true.
  Proof.
    intros (HP & Q & HQ & Hsame & Hnext) HV HC HCP HCV HC' HCP' HCV'.
    destruct (expected_set a P Q V C t) as (O & HO & HOQ & HOV); try assumption.
    destruct (candidate_set a P' Q V C' u) as (B & HB & HBQ & HBV); try assumption.
    destruct (compatible D a t u) eqn:Hforbidden; [reflexivity|].
    (* (D6) or (D7) demands a response, but both roles of (M11) or (M12) are impossible. *)
    pose proof (D6_D7 D a t u (bears_role R HC) (bears_role R HC') Hforbidden) as Hdemand.
    destruct (forced_response R O B _ _ Hdemand HO HB) as (Z & d & HZ & [-> | ->] & Hparts).
    - destruct (no_mismatch Z _ (Next a) Q _ HZ HQ); try easy.
      intros k [[_ Hk] | [_ Hk]]%Hparts; auto.
    - destruct (no_mismatch Z _ (Same (other a)) V _ HZ HV); try easy.
      intros k [[_ Hk] | [_ Hk]]%Hparts; auto.
  Qed.

  Lemma extracted_torus : tiles_torus D.
  Proof.
    destruct (position_cycle Horizontal) as (m & P & Hm & HP).
    destruct (position_cycle Vertical) as (n & V & Hn & HV).
    set (cell i j t :=
           exists C, bears C (Cell t) /\ lies_in Horizontal C (P i) /\ lies_in Vertical C (V j)).
    destruct (finite_choice (fun _ => 0%N) (fun i f => forall j, j < n -> cell i j (f j)) m)
      as [tau Htau].
    { intros i Hi. apply (finite_choice 0%N (cell i)). intros j Hj.
      apply cell_parts; [apply (HP i Hi) | apply (HV j Hj)]. }
    exists m, n, tau. do 2 (split; [assumption|]). intros i j Hi Hj.
    assert (wraps : forall k p, 0 < p -> k mod p < p)
      by (intros; now apply Nat.mod_upper_bound, Nat.neq_0_lt_0).
    destruct (Htau i Hi j Hj) as (C & HC & HCP & HCV). repeat split.
    - exact (bears_role R HC).
    - destruct (Htau _ (wraps (i + 1) m Hm) j Hj) as (C' & HC' & HCP' & HCV').
      now apply (neighbours_match Horizontal _ _ (V j) C C' _ _ (HP i Hi) (proj1 (HV j Hj))).
    - destruct (Htau i Hi _ (wraps (j + 1) n Hn)) as (C' & HC' & HCP' & HCV').
      now apply (neighbours_match Vertical _ _ (P i) C C' _ _ (HV j Hj) (proj1 (HP i Hi))).
  Qed.
End Extraction.

(** Theorem 3.3. *)
Theorem realization_to_torus D : realizable D -> tiles_torus D.
Proof. intros (size & bears & R). exact (extracted_torus D size bears R). Qed.
