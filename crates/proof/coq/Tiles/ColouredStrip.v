(** Between two walls, above a start row, the machine runs and halts. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Machine Background Step Coloured.
From Medvedev.Tiles Require Import Periodic Padding StepRow ColouredWall.
Local Open Scope Z_scope.

(** The machine's layer of a north or south colour, and of a step tile. *)
Definition cell_of (c : end_colour) := match c with Cell x _ => Some x | _ => None end.
Definition step_of (t : tile) := match t with Step s _ => s | _ => Outside L end.

Section Strip.
  Context {B M m n f} (F : periodic (all_tiles B M) beside under m n f) (Padded : padded M).

  (** Columns are counted from the start head in column [x0]. The wall on side [d] is [room d]
      away. *)
  Variables (x0 : Z) (room : side -> Z).
  Let between x := - room L < x < room R.
  Let T x y := f (x0 + x) y.

  (** The north of row [t] is the tape at time [t]. *)
  Definition shows (t : nat) :=
    (forall d, Z.of_nat t < room d) /\
    forall x, between x -> cell_of (north (edges (T x t))) = Some (picture M t x).

  Hypothesis Walls : forall d, is_wall (T (sign d * room d) 0%nat) = true.
  Hypothesis Starts : shows 0.

  Lemma meet d x y : facing d (edges (T x y)) = facing (opposite d) (edges (T (x + sign d) y)).
  Proof.
    unfold T. destruct d; cbn; rewrite (across F); do 3 f_equal; lia.
  Qed.

  Section Row.
    Context {t} (Shows : shows t).
    Let row x := T x (S t).
    Let h := head (run M t).

    Lemma below_row x : between x -> cell_of (south (edges (row x))) = Some (picture M t x).
    Proof. unfold row, T. rewrite <- (upward F). apply Shows. Qed.

    Lemma tape_between x : Z.abs x <= Z.of_nat t -> between x.
    Proof. generalize (proj1 Shows L) (proj1 Shows R). unfold between. lia. Qed.

    (** The row is a step row or an erase row, and the tile above the head says which. *)
    Lemma row_kind :
      forall x, between x -> is_step (row x) = if step M (run M t) then true else false.
    Proof.
      pose proof (tape_between h (head_inside Padded t)) as Inside.
      apply (outward_ind (fun x => between x -> is_step (row x) = _) h).
      - intros Below%below_row. unfold h in Below at 2. rewrite (picture_head t Padded) in Below.
        rewrite step_by_rule. unfold rule_in.
        pose proof (listed_spec (listed F (x0 + h) (S t))) as Listed.
        unfold row, T in *. destruct (f (x0 + h) (S t)); try discriminate; injection Below.
        + intros South. now destruct (above_head _ _ _ _ (proj1 Listed) South) as (r & -> & _).
        + intros <- <-. now rewrite Listed.
      - intros d x Away IH Next.
        assert (Here : between x) by (unfold between in *; destruct d; cbn [sign] in *; lia).
        rewrite <- (IH Here).
        generalize (below_row _ Here) (below_row _ Next) (meet d x (S t)). unfold row.
        destruct (T x (S t)); try discriminate; destruct (T (x + sign d) (S t)); try easy;
          now destruct d.
    Qed.

    Section StepRow.
      Context (Moves : step M (run M t) <> None).

      Lemma row_steps x : between x -> exists b, row x = Step (step_of (row x)) b.
      Proof.
        intros Kind%row_kind. destruct (step M (run M t)); [|easy].
        destruct (row x); try easy. now exists b.
      Qed.

      Lemma steps_meet d x : between x -> between (x + sign d) ->
        facing d (step_edges (step_of (row x))) =
        facing (opposite d) (step_edges (step_of (row (x + sign d)))).
      Proof.
        intros [b E]%row_steps [b' E']%row_steps.
        generalize (meet d x (S t) : facing d (edges (row x)) = facing _ (edges (row _))).
        rewrite E, E'. destruct d; now intros [=].
      Qed.

      Lemma row_forced k :
        Z.of_nat t <= k <= Z.of_nat t + 1 -> (forall x, Z.abs x <= k -> between x) ->
        forall x, Z.abs x <= k -> step_of (row x) = layout M t x.
      Proof.
        intros Hk Fits.
        apply (layout_forced Padded Moves (fun x => step_of (row x)) 0 k Hk); cbn [Z.add].
        - intros x Here%Fits. destruct (row_steps x Here) as [b E].
          generalize (below_row x Here) (listed_spec (listed F _ _ : In (row x) _)). rewrite E.
          now intros [=] [].
        - intros d x ? ?. unfold joins. f_equal. apply steps_meet; auto.
      Qed.

      (** A wall accepts neither [left] nor [right], so there is room for the tape to grow. *)
      Lemma room_to_grow d : Z.of_nat t + 1 < room d.
      Proof.
        pose proof (proj1 Shows d). enough (room d <> Z.of_nat t + 1) by lia. intros Full.
        set (x := sign d * Z.of_nat t).
        assert (Last : Z.abs x <= Z.of_nat t) by (destruct d; cbn [sign] in *; lia).
        destruct (row_steps x (tape_between x Last)) as [b E].
        rewrite (row_forced (Z.of_nat t)) in E by (auto using tape_between; lia).
        generalize (Walls d) (meet d x (S t)) (layout_last Padded Moves d). fold x (row x).
        replace (sign d * room d) with (x + sign d) by lia.
        unfold T. rewrite E, <- (wall_column F _ (S t)).
        destruct (f _ (S t)); try discriminate; destruct d; cbn; congruence.
      Qed.

      (** Past the tile that grows, void< or void> allows only outside tiles. *)
      Lemma row_is_layout : forall x, between x -> step_of (row x) = layout M t x.
      Proof.
        assert (Near : forall x, Z.abs x <= Z.of_nat t + 1 -> step_of (row x) = layout M t x).
        { apply row_forced; [lia|].
          generalize (room_to_grow L) (room_to_grow R). unfold between. lia. }
        apply (outward_ind (fun x => between x -> step_of (row x) = layout M t x) 0);
          [intros; apply Near; lia|].
        intros d x Away IH Next.
        destruct (Z.le_gt_cases (Z.abs (x + sign d)) (Z.of_nat t + 1)) as [|Far]; [auto|].
        assert (Here : between x).
        { generalize (proj1 Shows L) (proj1 Shows R).
          unfold between in *. destruct d; cbn [sign] in *; lia. }
        assert (Expected : layout M t (x + sign d) = Outside d).
        { rewrite layout_outside by lia. unfold side_of.
          destruct d; cbn [sign] in *; now compare_all. }
        generalize (steps_meet d x Here Next).
        rewrite (IH Here), (layout_meets Padded Moves), Expected.
        each_step (step_of (row (x + sign d))); now destruct d.
      Qed.

      Lemma shows_next : shows (S t).
      Proof.
        split; [intros d; generalize (room_to_grow d); lia|]. intros x Here. fold (row x).
        destruct (row_steps x Here) as [b ->]. cbn [edges north cell_of].
        now rewrite row_is_layout, layout_north.
      Qed.
    End StepRow.

    (** An erase row accepts no [void], so the tape fills the strip. *)
    Lemma erase_row_fills d : step M (run M t) = None -> room d = Z.of_nat t + 1.
    Proof.
      intros Stops. pose proof (proj1 Shows L).
      pose proof (proj1 Shows R). pose proof (proj1 Shows d).
      enough (~ Z.of_nat t + 1 < room d) by lia. intros Spare. set (x := sign d * (Z.of_nat t + 1)).
      assert (between x /\ Z.of_nat t < Z.abs x) as [Here Empty%(picture_void M)]
        by (unfold between; destruct d; cbn [sign] in *; lia).
      generalize (below_row x Here) (row_kind x Here). rewrite Stops, Empty. now destruct (row x).
    Qed.

    (** The left wall says what kind of row this is. *)
    Lemma left_wall :
      if step M (run M t) then T (- room L) (S t) <> StartWall else T (- room L) (S t) = EraseWall.
    Proof.
      assert (Here : between (- room L + 1))
        by (generalize (proj1 Shows L) (proj1 Shows R); unfold between; lia).
      generalize (Walls L) (meet R (- room L) (S t)) (below_row _ Here) (row_kind _ Here).
      unfold row, T.
      replace (sign L * room L) with (- room L) by (cbn [sign]; lia).
      rewrite <- (wall_column F _ (S t)). cbn [sign].
      destruct (f (x0 + - room L) (S t)); try discriminate;
        destruct (f (x0 + (- room L + 1)) (S t)); try discriminate; now destruct step.
    Qed.
  End Row.

  Lemma shows_run t : runs_for M t -> shows t.
  Proof. induction t; [easy|]. intros []%runs_for_next. apply shows_next; auto. Qed.

  (** The tape cannot grow past a wall, so M halts. The next start row is s + 2 rows up. *)
  Theorem strip_halts : exists s, halts_after M s /\ (forall d, room d = Z.of_nat s + 1) /\
    T (- room L) (s + 2)%nat = StartWall /\
    forall y, (0 < y < s + 2)%nat -> T (- room L) y <> StartWall.
  Proof.
    destruct (halts_or_runs M (Z.to_nat (room L))) as [(s & Runs & Stops)|[Room _]%shows_run];
      [|specialize (Room L); lia].
    pose proof (shows_run s Runs) as Shows. exists s. split; [easy|]. split; [|split].
    - intros d. now apply erase_row_fills.
    - rewrite Nat.add_comm. apply (above_erase_wall F).
      generalize (left_wall Shows). now rewrite Stops.
    - intros [|t] ?; [lia|].
      generalize (left_wall (shows_run t (runs_for_less M s t Runs ltac:(lia)))).
      destruct (step M (run M t)); congruence.
  Qed.
End Strip.
