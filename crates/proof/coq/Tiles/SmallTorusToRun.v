(** If the small system tiles the m by n torus, and the background tiles no torus, then the padded
    machine halts after some s steps, 2s + 1 divides m, and s + 1 divides n. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Machine Background Step Small.
From Medvedev.Tiles Require Import Periodic Padding StepRow SmallFloor.
Local Open Scope Z_scope.

(** Beyond a tile with [void] on side [d], only a new stretch can have a cell to the north. *)
Lemma new_stretch d s s' : joins d s s' -> merge (facing d (step_edges s)) = Beyond L ->
  north (step_edges s') <> Void -> s' = Grow (opposite d).
Proof. unfold joins. intros ->. destruct d; now each_step s'. Qed.

Section AboveFloor.
  Context {B M m n f} (F : periodic (all_tiles B M) beside (under M) m n f) (Padded : padded M).
  Context (Floors : is_step (f 0 0%nat) = false).
  Let T x y := step_of (f x y).

  (** Rows 1 to [t] are step rows. *)
  Definition steps_to (t : nat) := forall u, (u < t)%nat -> is_step (f 0 (S u)) = true.

  Lemma steps_to_next t : steps_to (S t) -> steps_to t /\ is_step (f 0 (S t)) = true.
  Proof. unfold steps_to. auto. Qed.

  Lemma floor_top x : top (f x 0%nat) <> Void -> f x 0%nat = Start.
  Proof. generalize (row_kind F x 0). rewrite Floors. now destruct (f x 0%nat). Qed.

  (** The end of a stretch comes from a start tile: follow it down its diagonal. *)
  Lemma grown_from d t : steps_to (S t) -> forall x,
    T x (S t) = Grow (opposite d) -> f (x + sign d * (Z.of_nat t + 1)) 0%nat = Start.
  Proof.
    assert (Below : forall t x, is_step (f 0 (S t)) = true -> T x (S t) = Grow (opposite d) ->
      top (f x t) = Void /\ top (f (x + sign d) t) <> Void).
    { clear t. intros t x Steps Grows. generalize (row_joins F Steps d x).
      rewrite <- !(row_south F Steps).
      unfold T in Grows. rewrite Grows.
      each_step (step_of (f (x + sign d) (S t))); now destruct d. }
    induction t as [|t IH]; intros [Earlier Steps]%steps_to_next x [Empty Full]%(Below _ _ Steps).
    - rewrite Z.mul_1_r. now apply floor_top.
    - destruct (steps_to_next _ Earlier) as [_ Lower]. rewrite (row_north F Lower) in Empty, Full.
      rewrite <- (IH Earlier (x + sign d)); [f_equal; lia|].
      apply (new_stretch d _ _ (row_joins F Lower d x)); [|easy].
      each_step (step_of (f x (S t))); now destruct d.
  Qed.

  (** Row [t + 1] has step [t] of M above every start tile, as far as the tiles that grow. *)
  Definition makes_step (t : nat) := forall x0, f x0 0%nat = Start ->
    forall x, Z.abs x <= Z.of_nat t + 1 -> T (x0 + x) (S t) = layout M t x.

  (** The north of row [t] has the tape at time [t] above every start tile, and where another
      stretch touches it, that one's start tile is 2t + 1 columns away. *)
  Definition shows (t : nat) := forall x0, f x0 0%nat = Start ->
    (forall x, Z.abs x <= Z.of_nat t -> top (f (x0 + x) t) = picture M t x) /\
    forall d, top (f (x0 + sign d * (Z.of_nat t + 1)) t) <> Void ->
      f (x0 + sign d * (2 * Z.of_nat t + 1)) 0%nat = Start.

  Lemma shows_start : shows 0.
  Proof.
    intros x0 E. split; [|intros d; apply floor_top].
    intros x ?. replace x with 0 by lia. now rewrite Z.add_0_r, E.
  Qed.

  Lemma shows_next t : steps_to (S t) -> step M (run M t) <> None -> makes_step t -> shows (S t).
  Proof.
    intros All Moves Makes x0 E. destruct (steps_to_next _ All) as [_ Steps].
    specialize (Makes x0 E). split.
    - intros x ?.
      rewrite (row_north F Steps), <- (layout_north Padded Moves), <- Makes by lia. easy.
    - intros d Full. set (x := sign d * (Z.of_nat t + 1)).
      rewrite <- (grown_from d t All (x0 + x + sign d)); [f_equal; lia|].
      apply (new_stretch d _ _ (row_joins F Steps d (x0 + x))).
      + fold (T (x0 + x) (S t)). rewrite Makes, (layout_grow M t d); [now destruct d | easy |].
        destruct d; cbn [sign] in *; lia.
      + unfold T. rewrite <- (row_north F Steps).
        now replace (x0 + x + sign d) with (x0 + sign d * (Z.of_nat (S t) + 1)) by lia.
  Qed.

  Context {x1} (Started : f x1 0%nat = Start).

  (** Above the head stands its rule in a step row, and a floor row accepts it only if it has
      none. *)
  Lemma next_row t : shows t -> is_step (f 0 (S t)) = if step M (run M t) then true else false.
  Proof.
    intros Shows. pose proof (proj1 (Shows x1 Started) _ (head_inside Padded t)) as Top.
    rewrite (picture_head t Padded) in Top. rewrite step_by_rule. unfold rule_in.
    destruct (is_step (f 0 (S t))) eqn:Kind.
    - rewrite <- (row_south F Kind) in Top.
      now destruct (above_head M _ _ _ (proj1 (listed_spec (listed F _ _))) Top) as (r & -> & _).
    - generalize (below_floor F Kind (x1 + head (run M t))). rewrite Top. now intros ->.
  Qed.

  Section StepRow.
    Context {t} (Shows : shows t) (Moves : step M (run M t) <> None).

    Lemma step_row : is_step (f 0 (S t)) = true.
    Proof. rewrite (next_row t Shows). now destruct step. Qed.

    Lemma row_forced x0 k : Z.of_nat t <= k <= Z.of_nat t + 1 ->
      (forall x, Z.abs x <= k -> top (f (x0 + x) t) = picture M t x) ->
      forall x, Z.abs x <= k -> T (x0 + x) (S t) = layout M t x.
    Proof.
      intros Hk Below. apply (layout_forced Padded Moves (fun x => T x (S t)) x0 k Hk).
      - intros x ?.
        split; [apply (listed_spec (listed F _ _)) | unfold T; rewrite (row_south F step_row);
          auto].
      - intros. apply (row_joins F step_row).
    Qed.

    (** Two stretches that touch fit under no step row, since [right] would meet [left].
        One that closes the circle touches its own copy. *)
    Lemma stretches_apart x0 d :
      f x0 0%nat = Start -> f (x0 + sign d * (2 * Z.of_nat t + 1)) 0%nat <> Start.
    Proof.
      assert (Last : forall x0 d, f x0 0%nat = Start ->
        facing d (step_edges (T (x0 + sign d * Z.of_nat t) (S t))) = Tape d).
      { clear x0 d. intros x0 d E.
        rewrite (row_forced x0 (Z.of_nat t)); [now apply layout_last | lia | now apply Shows |].
        destruct d; cbn [sign]; lia. }
      intros One%(Last _ d) Other%(Last _ (opposite d)).
      generalize (row_joins F step_row d (x0 + sign d * Z.of_nat t)). unfold joins, T in *.
      replace (x0 + _ + sign (opposite d) * _) with (x0 + sign d * Z.of_nat t + sign d) in Other
        by (destruct d; cbn [sign opposite]; lia).
      rewrite One, Other. now destruct d.
    Qed.

    Lemma makes_the_step : makes_step t.
    Proof.
      intros x0 E. apply row_forced; [lia|]. intros x ?. destruct (Shows x0 E) as [Cells Touches].
      destruct (Z.le_gt_cases (Z.abs x) (Z.of_nat t)) as [|Far]; [auto|].
      rewrite (proj2 (picture_void M t x) Far).
      destruct (cell_eq_dec (top (f (x0 + x) t)) Void) as [|Full]; [easy|].
      destruct (stretches_apart x0 (side_of x) E). apply Touches.
      now replace (sign (side_of x) * _) with x by (unfold side_of; compare_all; cbn [sign]; lia).
    Qed.
  End StepRow.

  Lemma shows_run t : runs_for M t -> steps_to t /\ shows t.
  Proof.
    induction t as [|t IH]; [split; [easy | apply shows_start]|].
    intros [[Steps Shows]%IH Moves]%runs_for_next.
    assert (steps_to (S t)).
    { intros u ?. destruct (Nat.eq_dec u t) as [->|]; [now apply step_row | apply Steps; lia]. }
    split; [easy|]. now apply shows_next, makes_the_step.
  Qed.

  (** Row [n] is a floor row again, so the step rows come to an end. *)
  Lemma machine_halts : exists s, halts_after M s.
  Proof.
    destruct (halts_or_runs M n) as [|[Steps _]%shows_run]; [easy|]. pose proof (has_height F).
    specialize (Steps (pred n) ltac:(lia)). replace (S (pred n)) with (n + 0)%nat in Steps by lia.
    now rewrite (column_repeats F), Floors in Steps.
  Qed.

  Context {s} (Halts : halts_after M s).

  Lemma next_floor : is_step (f 0 (S s)) = false /\ steps_to s.
  Proof.
    destruct (shows_run s (proj1 Halts)) as [Steps Shows].
    now rewrite (next_row s Shows), (proj2 Halts).
  Qed.

  (** That floor row accepts no [void], so the stretches touch. None starts sooner, or the two
      would have run into each other. *)
  Lemma next_start x0 : f x0 0%nat = Start ->
    f (x0 + Z.of_nat (2 * s + 1)) 0%nat = Start /\
    forall i, (0 < i < 2 * s + 1)%nat -> f (x0 + Z.of_nat i) 0%nat <> Start.
  Proof.
    intros E. destruct Halts as [Runs _]. split.
    - destruct (proj2 (shows_run s Runs) x0 E) as [_ Touches].
      rewrite <- (Touches R); [f_equal; cbn [sign]; lia|].
      intros Empty. generalize (below_floor F (proj1 next_floor) (x0 + sign R * (Z.of_nat s + 1))).
      now rewrite Empty.
    - intros i ? Other. assert (exists t, i = 2 * t + 1 \/ i = 2 * t + 2)%nat as [t Half].
      { destruct (Nat.Even_or_Odd (pred i)) as [[t]|[t]]; exists t; lia. }
      destruct (shows_run t) as [_ Shows]; [apply (runs_for_less M s); [easy | lia]|].
      assert (Moves : step M (run M t) <> None) by (apply Runs; lia). destruct Half as [-> | ->].
      + apply (stretches_apart Shows Moves x0 R E). rewrite <- Other. f_equal. cbn [sign]. lia.
      + (* Both would grow into the same cell. *)
        generalize (makes_the_step Shows Moves _ E (Z.of_nat t + 1) ltac:(lia))
                   (makes_the_step Shows Moves _ Other (- Z.of_nat t - 1) ltac:(lia)).
        rewrite (layout_grow M t R (_ + 1)), (layout_grow M t L) by (cbn [sign]; lia).
        replace (x0 + _ + _) with (x0 + (Z.of_nat t + 1)) by lia. congruence.
  Qed.
End AboveFloor.

Theorem torus_to_run {B M m n f} :
  padded M -> ~ tiles_torus (system_of_tileset B) ->
  periodic (all_tiles B M) beside (under M) m n f ->
  exists s, halts_after M s /\ Nat.divide (2 * s + 1) m /\ Nat.divide (s + 1) n.
Proof.
  intros Padded NoTorus F. destruct (has_floor F NoTorus) as [y0 Floors].
  pose proof (periodic_from F y0) as F0. destruct (has_start F0 Floors) as [x0 Started].
  destruct (machine_halts F0 Padded Floors Started) as [s Halts]. exists s. split; [easy | split].
  - apply (gaps_divide (fun i => f (x0 + Z.of_nat i) y0 = Start));
      [lia | now rewrite Z.add_0_r | |].
    + intros k [Next Gap]%(next_start F0 Padded Floors Started Halts). split; [|intros i ?%Gap];
        now rewrite (Nat.add_comm _ k), (Nat2Z.inj_add k), Z.add_assoc.
    + now rewrite (row_repeats F).
  - apply (gaps_divide (fun j => is_step (f 0 (j + y0)%nat) = false)); [lia | easy | |].
    + intros k Floors'. pose proof (periodic_from F (k + y0)) as Fk.
      destruct (has_start Fk Floors') as [x Started'].
      destruct (next_floor Fk Padded Floors' Started' Halts) as [Next Gap].
      split; [now rewrite <- Nat.add_assoc, Nat.add_1_r|].
      intros [|j] ?; [lia|]. rewrite <- Nat.add_assoc, (Gap j) by lia. easy.
    + now rewrite (column_repeats F).
Qed.
