(** Proposition 5.6: if W forces Γ and fails e_r, then WM(D) has a realization on W. *)
From Coq Require Import List NArith Classical_Prop.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Order Code.Demand Code.Realization.
From Medvedev Require Import Formula.Forcing Formula.Alpha Formula.Clauses.
Import ListNotations.

(** Equation (5.1). *)
Lemma implication_fails v X a b :
  ~ forces v X (Imp a b) <-> exists Y, successor X Y /\ forces v Y a /\ ~ forces v Y b.
Proof.
  split.
  - intro H. apply NNPP. intro Hnone. apply H. intros Y HY Ha.
    apply NNPP. intro Hb. apply Hnone. now exists Y.
  - intros (Y & HY & Ha & Hb) H. now apply Hb, H.
Qed.

Section Visibility.
  Variables (D : system) (v : N -> set -> Prop) (W : set).
  Hypothesis v_persistent : persistent v.
  Hypothesis W_clauses : forall f, clause D f -> forces v W f.

  (** λ ∈ G(X). *)
  Definition visible (X : set) (l : role) := role_of D l /\ ~ forces v X (e D l).

  (** Every clause is an implication, and is available throughout F(W). *)
  Lemma use_clause X a b : successor W X -> clause D (Imp a b) -> forces v X a -> forces v X b.
  Proof. intros HX Hclause. exact (W_clauses _ Hclause X HX). Qed.

  (** Lemma 5.4, in four parts. First, X forces an A iff nothing is visible outside the upsets that
      the A leaves out. *)
  Lemma forces_A_visible X ls :
    forces v X (A D ls) <-> ~ exists d, visible X d /\ forall l, In l ls -> ~ below l d.
  Proof.
    rewrite forces_A. split.
    - intros H (d & [Hd Hfails] & Hout). auto.
    - intros H d Hd Hout. apply NNPP. intro Hfails. apply H. now exists d.
  Qed.

  Lemma visible_nonempty X : successor W X -> exists l, visible X l.
  Proof.
    intro HX. apply NNPP. intro Hnone. apply (use_clause X _ _ HX (Clause_N D)).
    apply forces_A_visible. intros (d & Hd & _). eauto.
  Qed.

  Lemma visible_upset X l g :
    successor W X -> visible X l -> role_of D g -> below l g -> visible X g.
  Proof.
    intros HX [Hl Hfails] Hg Hlg. split; [exact Hg|]. contradict Hfails.
    pose proof (fun l Hl Hmid => use_clause X _ _ HX (Clause_O_root D l Hl Hmid)) as to_root.
    pose proof (fun l x Hl Hx => use_clause X _ _ HX (Clause_O_support D l x Hl Hx)) as to_mid.
    destruct Hlg as [-> | [-> | Hsupport]]; [| exact Hfails | now apply (to_mid l g)].
    destruct (levels g) as [-> | [Hmid | Hmax]]; [exact Hfails | now apply (to_root g) |].
    (* A Max-point is reached from the root through a Mid-point that it supports. *)
    destruct (max_in_support D g Hg Hmax) as (d & Hd & Hsupport).
    apply (to_root d Hd); [apply (support_levels d g Hsupport) | now apply (to_mid d g)].
  Qed.

  Lemma visible_monotone X Y : successor X Y -> visible Y ⊆ visible X.
  Proof.
    intros HY l [Hl Hfails]. split; [exact Hl|]. contradict Hfails.
    now apply (forces_persistent v _ X).
  Qed.

  (** Equation (5.4): X has the role λ iff G(X) = ↑λ. As G(X) is an upset, it is enough that λ is
      its least element. *)
  Definition least_visible (X : set) (l : role) :=
    successor W X /\ visible X l /\ visible X ⊆ below l.

  (** Lemma 5.5. *)
  Lemma principalization X l :
    successor W X -> visible X l -> exists Y : set, Y ⊆ X /\ least_visible Y l.
  Proof.
    intros HX Hl. destruct (role_eq_dec l Root) as [-> | Hroot].
    - exists X. unfold least_visible. auto using below_root.
    - destruct Hl as [Hl Hfails].
      destruct (proj1 (implication_fails v X (A D [l]) (e D l))) as (Y & HY & HA & HYl).
      { contradict Hfails. exact (use_clause X _ _ HX (Clause_B D l Hl Hroot) Hfails). }
      exists Y. split; [apply HY|]. split; [now apply (successor_trans W X)|]. split; [now split|].
      intros d Hd. apply NNPP. intro Hout. apply forces_A_visible in HA. apply HA.
      exists d. split; [exact Hd | now intros ? [<- | []]].
  Qed.

  Lemma least_visible_same (X Y : set) l : least_visible X l -> X ≡ Y -> least_visible Y l.
  Proof.
    intros (HX & Hl & Hleast) [HXY HYX]. pose proof HX as [[k Hk] _].
    assert (successor X Y /\ successor Y X) as [HY HX'] by (repeat split; eauto).
    split; [now apply (successor_trans W X) | split].
    - now apply (visible_monotone Y X).
    - intros d Hd. now apply Hleast, (visible_monotone X Y).
  Qed.

  (** (H0): some Max-role is visible at {k}, and principalization has only {k} to choose. *)
  Lemma singleton_role k : W k -> exists x, is_max x = true /\ least_visible (singleton k) x.
  Proof.
    intro Hk.
    assert (HX : successor W (singleton k)) by (split; [now exists k | now intros ? <-]).
    destruct (visible_nonempty _ HX) as [l Hl].
    destruct (below_some_max D l (proj1 Hl)) as (x & Hx & Hmax & Hlx).
    destruct (principalization _ x HX (visible_upset _ l x HX Hl Hx Hlx)) as (Y & Hsub & HY).
    exists x. split; [exact Hmax|]. apply (least_visible_same Y _ x HY). split; [exact Hsub|].
    intros ? <-. destruct HY as [[[j Hj] _] _]. now rewrite (Hsub j Hj).
  Qed.

  (** (H2): by (S), some role is visible at X ∪ Y outside the two upsets. *)
  Lemma demands_answered l g : demand D l g -> responds least_visible l g.
  Proof.
    intros Hdemand X Y ([[j Hj] HXW] & Hl & _) ([[k Hk] HYW] & Hg & _).
    assert (HU : successor W (X ∪ Y)) by (split; [eauto | intros ? []; auto]).
    apply (visible_monotone (X ∪ Y)) in Hl as [_ Hl]; [|split; eauto].
    apply (visible_monotone (X ∪ Y)) in Hg as [_ Hg]; [|split; eauto].
    assert (HA : ~ forces v (X ∪ Y) (A D [l; g])).
    { intro HA. now destruct (use_clause _ _ _ HU (Clause_S D l g Hdemand) HA). }
    rewrite forces_A_visible in HA. apply NNPP in HA as (d & Hd & Hout).
    destruct (principalization _ d HU Hd) as (Z & Hsub & HZ).
    exists Z, d. auto 6 using in_eq, in_cons.
  Qed.

  Lemma recovered_realization :
    (exists k, W k) -> ~ forces v W (e D Root) -> realization D W least_visible.
  Proof.
    intros HW%successor_refl Hroot. split; [split | exact demands_answered].
    - now intros X l [[] _].
    - now intros X l [[] _].
    - now intros X l (_ & [] & _).
    - exact least_visible_same.
    - split; [exact HW|]. split; [now split | auto using below_root].
    - exact singleton_role.
    - intros X l g (HX & Hl & _) Hg Hlg. now apply principalization, (visible_upset X l).
    - intros X Y l g (_ & _ & Hleast) ([HY _] & Hg & _) Hsub.
      now apply Hleast, (visible_monotone X Y).
  Qed.
End Visibility.

(** Proposition 5.6. *)
Proposition countermodel_to_realization D v (W : set) :
  persistent v -> forces v W (Gamma D) -> (exists k, W k) -> ~ forces v W (e D Root) ->
  realizable_on D W.
Proof.
  rewrite forces_Gamma. intros Hv Hclauses HW Hroot.
  eexists. exact (recovered_realization D v W Hv Hclauses HW Hroot).
Qed.
