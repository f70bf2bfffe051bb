(** Proposition 5.3: a realization on K gives a valuation that refutes α at K. *)
From Coq Require Import List NArith Classical_Prop.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Order Code.Numbering Code.Demand.
From Medvedev Require Import Code.Realization Formula.Forcing Formula.Alpha Formula.Clauses.
Import ListNotations.

Section Traces.
  Context {D : system} {K : set} {bears : set -> role -> Prop}.
  Hypothesis R : assignment D K bears.

  (** Equation (5.3): [trace X l] says that λ ∈ tr(X). *)
  Definition trace (X : set) (l : role) := exists E : set, E ⊆ X /\ bears E l.

  Lemma trace_role X l : trace X l -> role_of D l.
  Proof. intros (E & _ & HE). exact (bears_role R HE). Qed.

  (** Lemma 5.1, in four parts. *)
  Lemma trace_nonempty X : successor K X -> exists l, trace X l.
  Proof.
    intros [[k Hk] HX]. destruct (H0_singleton R k (HX k Hk)) as (x & _ & Hx).
    exists x, (singleton k). split; [now intros ? <- | exact Hx].
  Qed.

  Lemma trace_upset X l g : trace X l -> role_of D g -> below l g -> trace X g.
  Proof.
    intros (E & HEX & HE) Hg Hlg. destruct (H1_a R g HE Hg Hlg) as (C & HCE & HC).
    exists C. auto.
  Qed.

  Lemma trace_monotone (X Y : set) : Y ⊆ X -> trace Y ⊆ trace X.
  Proof. intros Hsub l (E & HEY & HE). exists E. auto. Qed.

  Lemma trace_of_bearer E l g : bears E l -> trace E g <-> role_of D g /\ below l g.
  Proof.
    intro HE. split.
    - intros (C & HCE & HC). split; [exact (bears_role R HC) | exact (H1_b R HE HC HCE)].
    - intros [Hg Hlg]. exact (H1_a R g HE Hg Hlg).
  Qed.

  (** Lemma 5.2: (H2) says that no world has the trace ↑λ ∪ ↑γ. A trace is an upset, so it is that
      one iff it contains λ and γ and nothing outside their upsets. *)
  Lemma forbidden_trace l g :
    responds bears l g <->
    ~ exists X, successor K X /\ trace X l /\ trace X g /\ trace X ⊆ below l ∪ below g.
  Proof.
    split.
    - intros Hresponds (X & _ & (E & HEX & HE) & (F & HFX & HF) & Hinside).
      destruct (Hresponds E F HE HF) as (Z & d & Hsub & HZ & Hl & Hg).
      destruct (Hinside d); auto. exists Z. split; [intros k []%Hsub; auto | exact HZ].
    - intros Hnone E F HE HF. apply NNPP. intro Hsilent. apply Hnone. exists (E ∪ F).
      repeat split.
      + destruct (bears_nonempty R HE). eauto.
      + intros k []; [now apply (bears_carrier R HE) | now apply (bears_carrier R HF)].
      + exists E. auto.
      + exists F. auto.
      + intros d (Z & Hsub & HZ). apply NNPP. intro. apply Hsilent. exists Z, d. tauto.
  Qed.

  (** X forces e_λ iff λ ∉ tr(X). *)
  Definition valuation (p : N) (X : set) := forall l, trace X l -> number D l <> p.

  Lemma valuation_persistent : persistent valuation.
  Proof. intros p X Y HX [_ Hsub] l Hl. now apply HX, (trace_monotone X Y). Qed.

  Lemma forces_variable X l : role_of D l -> forces valuation X (e D l) <-> ~ trace X l.
  Proof.
    intro Hl. split.
    - intros H Htrace. now apply (H l).
    - intros H g Hg ->%number_injective; eauto using trace_role.
  Qed.

  (** X forces an A iff its trace lies in the upsets that the A leaves out. *)
  Lemma forces_A_trace X ls :
    forces valuation X (A D ls) <-> forall d, trace X d -> ~ forall l, In l ls -> ~ below l d.
  Proof.
    rewrite forces_A. split.
    - intros H d Hd Hout. pose proof (trace_role X d Hd) as Hrole.
      now apply (forces_variable X d Hrole); [apply H|].
    - intros H d Hrole Hout. apply forces_variable; [exact Hrole|]. intro Hd. now apply (H d).
  Qed.

  Lemma order_holds X l g :
    role_of D l -> role_of D g -> below l g -> forces valuation X (Imp (e D g) (e D l)).
  Proof. intros Hl Hg Hlg Y _. rewrite !forces_variable by assumption. eauto using trace_upset. Qed.

  Lemma clauses_hold f :
    (forall l g, demand D l g -> responds bears l g) -> clause D f -> forces valuation K f.
  Proof.
    intros Hresponds [ | l Hl _ | l x Hl Hx | l Hl _ | l g Hdemand].
    - (* (N): every trace is nonempty. *)
      apply forces_Imp. intros Y [l Hl]%trace_nonempty HN.
      rewrite forces_A_trace in HN. now apply (HN l Hl).
    - (* (O): every trace is an upset. *)
      now apply order_holds, below_root.
    - apply order_holds; eauto using support_role_of, below_support.
    - (* (B): a set E with the role λ forces A_λ and fails e_λ. *)
      apply forces_Imp. intros Y _ Hinner. rewrite forces_Imp in Hinner.
      apply forces_variable; [exact Hl|]. intros (E & HEY & HE).
      apply (forces_variable E l Hl); [|exists E; auto].
      apply Hinner; [split; [exact (bears_nonempty R HE) | exact HEY]|].
      apply forces_A_trace. intros d [_ Hld]%(trace_of_bearer E l d HE) Hout.
      exact (Hout l (in_eq _ _) Hld).
    - (* (S): otherwise Y would have the forbidden trace. *)
      apply forces_Imp. intros Y HY HA. destruct (demand_roles D l g Hdemand) as [Hl Hg].
      change (forces valuation Y (e D l) \/ forces valuation Y (e D g)).
      rewrite !forces_variable by assumption. apply not_and_or. intros [Hlt Hgt].
      apply (forbidden_trace l g); [auto|]. exists Y. do 3 (split; [assumption|]).
      intros d Hd. apply NNPP. intro Hout. rewrite forces_A_trace in HA. apply (HA d Hd).
      intros ? [<- | [<- | []]]; tauto.
  Qed.
End Traces.

(** Proposition 5.3. *)
Proposition realization_to_countermodel D n : realizable_on D (first n) -> ~ valid n (alpha_of D).
Proof.
  intros [bears R] Hvalid.
  pose proof (successor_refl _ (bears_nonempty R (H0_root R))) as HK.
  apply (forces_variable R (first n) Root I).
  - specialize (Hvalid _ (first n) (@valuation_persistent D bears) HK).
    unfold alpha_of in Hvalid. rewrite forces_Imp in Hvalid. apply (Hvalid _ HK).
    apply forces_Gamma. intro f. apply (clauses_hold R), (@H2 _ _ _ _ R).
  - exists (first n). split; [auto | exact (H0_root R)].
Qed.
