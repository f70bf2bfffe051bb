(** Lemma 5.7: a realization lifts along a surjection q : K → W. *)
From Coq Require Import List Arith Lia Classical_Prop.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Realization.

Section Lifting.
  Context {source target : Type}.
  Variables (D : system) (K : source -> Prop) (W : target -> Prop).
  Implicit Types (X Y : source -> Prop) (C : target -> Prop).

  (** [q k w] says that q(k) = w. A graph can be given by cases that no program decides. *)
  Variable q : source -> target -> Prop.
  Hypothesis q_total : forall k, K k -> exists w, W w /\ q k w.
  Hypothesis q_functional : forall k w w', q k w -> q k w' -> w = w'.
  Hypothesis q_onto : forall w, W w -> exists k, K k /\ q k w.

  (** q[X]. *)
  Let image X := fun w => exists k, X k /\ q k w.

  Lemma lifting : realizable_on D W -> realizable_on D K.
  Proof.
    intros [bears R]. set (lifted X l := X ⊆ K /\ bears (image X) l).
    (* A role-bearing subset C of q[X] is the image of X ∩ q⁻¹[C]. *)
    assert (preimage : forall X C l,
              X ⊆ K -> C ⊆ image X -> bears C l -> exists Y, Y ⊆ X /\ lifted Y l).
    { intros X C l HX Hsub HC. exists (fun k => X k /\ forall w, q k w -> C w).
      split; [now intros k [] | split; [intros k []; auto|]].
      apply (bears_same R HC). split.
      - intros w Hw. destruct (Hsub w Hw) as (k & Hk & Hq). exists k. repeat split; auto.
        intros w' Hq'. now rewrite (q_functional k w' w).
      - intros w (k & [_ H] & Hq). auto. }
    exists lifted. split; [split|].
    - intros X l [_ HX]. destruct (bears_nonempty R HX) as (w & k & Hk & _). eauto.
    - now intros X l [].
    - intros X l [_ HX]. exact (bears_role R HX).
    - intros X Y l [HK HX] [HXY HYX]. split; [auto|].
      apply (bears_same R HX). split; intros w (k & Hk & Hq); exists k; auto.
    - split; [auto|]. apply (bears_same R (H0_root R)). split; [exact q_onto|].
      intros w (k & (w' & Hw & Hq')%q_total & Hq). now rewrite (q_functional k w w').
    - intros k Hk. destruct (q_total k Hk) as (w & Hw & Hq).
      destruct (H0_singleton R w Hw) as (x & Hmax & Hx).
      exists x. repeat split; [exact Hmax | now intros ? <- |]. apply (bears_same R Hx). split.
      + intros ? <-. now exists k.
      + intros w' (? & <- & Hq'). now apply (q_functional k).
    - intros X l g [HK HX] Hg Hlg. destruct (H1_a R g HX Hg Hlg) as (C & Hsub & HC). eauto.
    - intros X Y l g [_ HX] [_ HY] Hsub. apply (H1_b R HX HY).
      intros w (k & Hk & Hq). exists k; auto.
    - intros l g Hdemand X Y [HXK HX] [HYK HY].
      destruct (H2 R Hdemand _ _ HX HY) as (C & d & Hsub & HC & Hlegal).
      destruct (preimage (X ∪ Y) C d) as (Z & HZ & Hd); [intros k []; auto | | exact HC | eauto].
      intros w [(k & Hk & Hq) | (k & Hk & Hq)]%Hsub; exists k; auto.
  Qed.
End Lifting.

(** A realization on a part W of K gives one on K: send the other points to some w_0 in W. *)
Corollary realizable_superset {point} D (K W : point -> Prop) :
  W ⊆ K -> realizable_on D W -> realizable_on D K.
Proof.
  intros Hsub HW. pose proof HW as [bears R]. destruct (bears_nonempty R (H0_root R)) as [w0 Hw0].
  apply (lifting D K W (fun k w => W k /\ w = k \/ ~ W k /\ w = w0)); [| | | exact HW].
  - intros k _. destruct (classic (W k)); eauto.
  - intuition congruence.
  - intros w Hw. exists w. auto.
Qed.

(** The points of a finite carrier can be numbered. *)
Corollary realizable_numbered {point} D (K : list point) :
  realizable_on D (fun k => In k K) -> realizable_on D (first (length K)).
Proof.
  apply (lifting D _ _ (fun i k => nth_error K i = Some k)).
  - intros i Hi%nth_error_Some. destruct (nth_error K i) as [k|] eqn:E; [|easy].
    eauto using nth_error_In.
  - congruence.
  - intros k [i Hi]%In_nth_error. exists i. split; [apply nth_error_Some; congruence | exact Hi].
Qed.
