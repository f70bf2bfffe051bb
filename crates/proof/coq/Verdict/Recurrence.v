(** Why a cycler or a translated cycler never halts.

    Say that some steps keep the head within a window [W] of cells, and that the state and all of
    [W] then come back, shifted further into [W]. Then the same steps follow again, for ever. *)
From Coq Require Import List NArith ZArith Lia.
From Medvedev Require Import Statement.
Local Open Scope Z_scope.

Section Recurrence.
  Variable M : machine.
  Variable W : Z -> Prop.

  (** [d] is [c] moved [s] cells to the right, as far as the window goes. *)
  Definition shifted (s : Z) (c d : configuration) :=
    current d = current c /\ head d = head c + s /\ forall i, W i -> tape d (i + s) = tape c i.

  (** One step or more, each of which reads a cell of the window. *)
  Inductive leads : configuration -> configuration -> Prop :=
  | leads_once c d : W (head c) -> step M c = Some d -> leads c d
  | leads_on c d e : W (head c) -> step M c = Some d -> leads d e -> leads c e.

  Lemma leads_trans c d e : leads c d -> leads d e -> leads c e.
  Proof. induction 1; eauto using leads_on. Qed.

  Lemma shifted_step s c c' d :
    shifted s c d -> W (head c) -> step M c = Some c' ->
    exists d', step M d = Some d' /\ shifted s c' d'.
  Proof.
    intros (Hq & Hhead & Htape) HW. unfold step. rewrite Hq, Hhead, (Htape _ HW).
    destruct (find _ _) as [r|]; [intros [= <-]|easy].
    eexists. repeat split; cbn [head tape]; [lia|]. intros i Hi. rewrite (Htape _ Hi).
    destruct (Z.eqb_spec (i + s) (head c + s)), (Z.eqb_spec i (head c)); reflexivity || lia.
  Qed.

  Theorem recurrence s first last :
    leads first last -> shifted s first last -> (forall i, W i -> W (i + s)) ->
    ~ halts_from M first.
  Proof.
    intros Hperiod Hback Hinward.
    assert (Hagain : forall t d, shifted t last d -> shifted (s + t) first d).
    { destruct Hback as (Hq & Hhead & Htape). intros t d (Hq' & Hhead' & Htape').
      repeat split; [congruence | lia |]. intros i Hi. rewrite Z.add_assoc, Htape'; auto. }
    (* Every later configuration is a shifted copy of one in the period, so it has a next step. *)
    set (in_period d := exists c t, leads c last /\ shifted t c d).
    assert (Hnext : forall d, in_period d -> exists d', step M d = Some d' /\ in_period d').
    { intros d (c & t & Hleads & Hd). unfold in_period.
      inversion Hleads as [? ? HW Hstep | ? c' ? HW Hstep Hrest]; subst;
        destruct (shifted_step _ _ _ _ Hd HW Hstep) as (d' & ? & ?); eauto 7. }
    assert (Hnever : forall d, halts_from M d -> ~ in_period d).
    { induction 1; intros (d' & Hstep & Hd')%Hnext; congruence. }
    intro Hhalts. apply (Hnever _ Hhalts). exists first, 0.
    repeat split; [assumption | lia |]. intros. now rewrite Z.add_0_r.
  Qed.
End Recurrence.
