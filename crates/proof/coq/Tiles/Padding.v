(** Padding keeps halting, and it keeps the head away from the growing ends of the tape. *)
From Coq Require Import List ZArith Bool Lia.
From Medvedev Require Import Statement Tiles.Machine.
Local Open Scope Z_scope.

(** * Runs *)

Definition shift (r : rule) := match moves r with Left => -1 | Stay => 0 | Right => 1 end.

Definition apply_rule (r : rule) (c : configuration) :=
  At (next r) (head c + shift r) (fun i => if i =? head c then write r else tape c i).

Definition rule_in (M : machine) (c : configuration) := rule_for M (current c) (tape c (head c)).

Lemma step_by_rule M c : step M c = option_map (fun r => apply_rule r c) (rule_in M c).
Proof. reflexivity. Qed.

Lemma no_step M c : step M c = None <-> rule_in M c = None.
Proof. rewrite step_by_rule. now destruct rule_in. Qed.

Lemma run_next M t :
  run M (S t) =
  match rule_in M (run M t) with Some r => apply_rule r (run M t) | None => run M t end.
Proof. cbn [run]. rewrite step_by_rule. now destruct rule_in. Qed.

Lemma rule_for_spec {M q a r} :
  rule_for M q a = Some r -> In r (rules M) /\ state r = q /\ read r = a.
Proof. intros Found%find_some. now rewrite andb_true_iff, !N.eqb_eq in Found. Qed.

Lemma runs_for_next M t : runs_for M (S t) <-> runs_for M t /\ step M (run M t) <> None.
Proof.
  unfold runs_for. split; [auto|]. intros [Before Now] u ?.
  destruct (Nat.eq_dec u t) as [->|]; [easy | apply Before; lia].
Qed.

Lemma runs_for_less M s t : runs_for M s -> (t <= s)%nat -> runs_for M t.
Proof. intros Runs ? u ?. apply Runs. lia. Qed.

Lemma halts_or_runs M t : (exists s, halts_after M s) \/ runs_for M t.
Proof.
  induction t as [|t [IH|IH]]; [now right | auto |].
  destruct (step M (run M t)) eqn:E; [right | now left; exists t].
  apply runs_for_next. now rewrite E.
Qed.

Lemma halts_after_unique {M s t} : halts_after M s -> halts_after M t -> s = t.
Proof.
  intros [Hs ?] [Ht ?].
  destruct (Nat.lt_total s t) as [Less|[|Less]];
    [now apply Ht in Less | easy | now apply Hs in Less].
Qed.

Lemma halts_iff_after M : halts M <-> exists s, halts_after M s.
Proof.
  split.
  - enough (Later : forall c, halts_from M c ->
      forall t, c = run M t -> runs_for M t -> exists s, halts_after M s)
      by (intros Halts; now apply (Later _ Halts 0%nat)).
    induction 1 as [|c d E _ IH]; intros t -> Runs; [now exists t|].
    apply (IH (S t)); [cbn | apply runs_for_next]; now rewrite E.
  - intros (s & _ & Stops%halts_now). induction s as [|s IH]; [easy|]. apply IH. cbn in Stops.
    destruct (step M (run M s)) eqn:E; [now apply (halts_later _ _ _ E) | easy].
Qed.

(** * Padding keeps halting *)

(** [d] is [c] with its state renumbered. *)
Definition renumbered (c d : configuration) :=
  current d = (current c + 2)%N /\ head d = head c /\ forall i, tape d i = tape c i.

Lemma rule_for_pad M q a :
  rule_for (pad M) (q + 2) a =
  option_map (fun r => Rule (state r + 2) (read r) (write r) (moves r) (next r + 2))
    (rule_for M q a).
Proof.
  unfold rule_for. cbn [pad rules find state].
  destruct (N.eqb_spec 0 (q + 2)), (N.eqb_spec 1 (q + 2)); try lia. cbn [andb].
  induction (rules M) as [|r rest IH]; [easy|]. cbn [map find state read]. rewrite IH.
  destruct (N.eqb_spec (state r + 2) (q + 2)), (N.eqb_spec (state r) q); try lia; [|easy].
  now destruct (read r =? a)%N.
Qed.

Lemma pad_step M {c d} : renumbered c d ->
  match step M c, step (pad M) d with
  | Some c', Some d' => renumbered c' d'
  | None, None => True
  | _, _ => False
  end.
Proof.
  intros (State & Place & Tape). rewrite !step_by_rule. unfold rule_in.
  rewrite State, Tape, Place, rule_for_pad. destruct rule_for; [|easy].
  unfold renumbered. cbn. rewrite Place. repeat split. intros i. now rewrite Tape.
Qed.

Lemma pad_halts_from M c d : renumbered c d -> halts_from (pad M) d <-> halts_from M c.
Proof.
  intros Same. split; intros Halts.
  - revert c Same. induction Halts as [d E|d d' E _ IH]; intros c Same%(pad_step M);
      rewrite E in Same; destruct (step M c) eqn:?; try easy; eauto using halts_from.
  - revert d Same. induction Halts as [c E|c c' E _ IH]; intros d Same%(pad_step M);
      rewrite E in Same; destruct (step (pad M) d) eqn:?; try easy; eauto using halts_from.
Qed.

Lemma halts_from_step M c d : step M c = Some d -> halts_from M c <-> halts_from M d.
Proof. intros E. split; [destruct 1; congruence | now apply halts_later]. Qed.

Theorem pad_halts M : halts (pad M) <-> halts M.
Proof.
  unfold halts. do 2 (erewrite halts_from_step by reflexivity). apply pad_halts_from.
  repeat split. cbn. intros i. now destruct (i =? 0).
Qed.

(** * What the tilesets need of a padded machine *)

Definition padded (M : machine) :=
  well_formed M = true /\ rule_for M 0 0 = Some (Rule 0 0 0 Stay 1).

Definition in_range (M : machine) (r : rule) :=
  (state r < states M /\ read r < symbols M /\ write r < symbols M /\ next r < states M)%N.

Lemma well_formed_spec M : well_formed M = true <->
  (0 < states M /\ 0 < symbols M /\ forall r, In r (rules M) -> in_range M r)%N.
Proof.
  unfold well_formed, in_range. rewrite !andb_true_iff, !N.ltb_lt, forallb_forall, and_assoc.
  do 2 apply and_iff_compat_l.
  split; intros All r Hr%All; revert Hr; rewrite !andb_true_iff, !N.ltb_lt; tauto.
Qed.

Lemma pad_padded M : well_formed M = true -> padded (pad M).
Proof.
  intros (? & ? & Rules)%well_formed_spec. split; [|easy]. apply well_formed_spec.
  unfold in_range in *. cbn. do 2 (split; [lia|]).
  intros r [<-|[<-|(r' & <- & ?%Rules)%in_map_iff]]; cbn; lia.
Qed.

Section Padded.
  Context {M} (Padded : padded M).

  Lemma rule_in_range {q a r} : rule_for M q a = Some r -> in_range M r.
  Proof. intros [? _]%rule_for_spec. now apply (proj1 (well_formed_spec M) (proj1 Padded)). Qed.

  Lemma run_in_range t : (current (run M t) < states M /\ forall x, tape (run M t) x < symbols M)%N.
  Proof.
    induction t as [|t IH]; [now destruct (proj1 (well_formed_spec M) (proj1 Padded))|].
    rewrite run_next. destruct rule_in eqn:E; [|easy].
    destruct (rule_in_range E) as (_ & _ & ? & ?).
    split; [easy|]. intros x. cbn. now destruct (x =? _).
  Qed.

  Lemma first_step : step M (run M 0) <> None.
  Proof. rewrite no_step. unfold rule_in. cbn. now rewrite (proj2 Padded). Qed.

  Lemma halts_late {s} : halts_after M s -> (0 < s)%nat.
  Proof. intros [_ Stops]. destruct s; [now destruct first_step | lia]. Qed.

  (** The first step stays, and each later one moves at most one cell. *)
  Lemma head_lags t : Z.abs (head (run M (S t))) <= Z.of_nat t.
  Proof.
    induction t as [|t IH]; rewrite run_next.
    - unfold rule_in. cbn. now rewrite (proj2 Padded).
    - destruct rule_in as [r|]; [|lia]. cbn [apply_rule head].
      unfold shift. destruct (moves r); lia.
  Qed.

  Lemma head_inside t : Z.abs (head (run M t)) <= Z.of_nat t.
  Proof. destruct t; [easy|]. pose proof (head_lags t). lia. Qed.

  Lemma blank_outside t x : Z.of_nat t < Z.abs x -> tape (run M t) x = 0%N.
  Proof.
    induction t as [|t IH]; [easy|]. intros. rewrite run_next. pose proof (head_inside t).
    destruct rule_in; cbn; [destruct (Z.eqb_spec x (head (run M t))); [lia|] |]; apply IH; lia.
  Qed.
End Padded.
