(** If the coloured tileset tiles the m by n torus, and the background tiles no torus, then the
    padded machine halts after some s steps, 2s + 2 divides m, and s + 2 divides n. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Machine Background Step Coloured Periodic Padding StepRow.
From Medvedev.Tiles Require Import ColouredWall ColouredStrip.
Local Open Scope Z_scope.

Section StartRow.
  Context {B M m n f} (F : periodic (all_tiles B M) beside under m n f) (Padded : padded M).

  (** start< leads to a start head, and start> to a wall: plain start tiles cannot go on for ever,
      since the row comes back to the tile in column [x0]. *)
  Lemma start_run d x0 :
    east (edges (f x0 0%nat)) = Starting d -> west (edges (f x0 0%nat)) <> Starting d ->
    exists x1, x0 < x1 /\ (forall x, x0 < x < x1 -> exists e, f x 0%nat = Start d e) /\
      match d with L => exists e, f x1 0%nat = StartHead e | R => f x1 0%nat = StartWall end.
  Proof.
    intros East West. set (goal := exists x1, _).
    assert (Scan : forall x1, x0 <= x1 -> goal \/
      east (edges (f x1 0%nat)) = Starting d /\
      forall x, x0 < x <= x1 -> exists e, f x 0%nat = Start d e).
    { refine (eastward_ind _ x0 _ _); [right; split; [easy | lia] |].
      intros x1 ? [|[Colour Plain]]; [auto|]. rewrite (across F) in Colour.
      destruct (f (x1 + 1) 0%nat) eqn:E; try discriminate; injection Colour as Side.
      2, 3: left; exists (x1 + 1); split;
        [lia | split; [intros; apply Plain; lia | rewrite <- Side; eauto]].
      right. rewrite Side in *. split; [easy|]. intros x ?.
      destruct (Z.eq_dec x (x1 + 1)) as [->|]; [eauto | apply Plain; lia]. }
    pose proof (has_width F). destruct (Scan (x0 + Z.of_nat m)) as [|[_ Plain]]; [lia | easy |].
    destruct (Plain (x0 + Z.of_nat m)) as [e E]; [lia|].
    rewrite (row_repeats F) in E. now rewrite E in West.
  Qed.

  (** From a wall in a start row, the next one is 2s + 2 columns to the east, and s + 2 rows up. *)
  Lemma next_walls x0 : f x0 0%nat = StartWall -> exists s, halts_after M s /\
    (f (x0 + Z.of_nat (2 * s + 2)) 0%nat = StartWall /\
     forall i, (0 < i < 2 * s + 2)%nat -> f (x0 + Z.of_nat i) 0%nat <> StartWall) /\
    (f x0 (s + 2)%nat = StartWall /\ forall j, (0 < j < s + 2)%nat -> f x0 j <> StartWall).
  Proof.
    intros First.
    destruct (start_run L x0) as (x1 & ? & Before & e & Middle); try now rewrite First.
    destruct (start_run R x1) as (x2 & ? & After & Second); try now rewrite Middle.
    assert (Row : forall x, x0 < x < x2 ->
      cell_of (north (edges (f x 0%nat))) = Some (picture M 0 (x - x1))).
    { intros x ?. unfold picture. cbn [run head]. destruct (Z.lt_total x x1) as [|[->|]].
      - destruct (Before x) as [? ->]; [lia | now compare_all].
      - rewrite Middle. now compare_all.
      - destruct (After x) as [? ->]; [lia | now compare_all]. }
    destruct (strip_halts F Padded x1 (fun d => match d with L => x1 - x0 | R => x2 - x1 end))
      as (s & Halts & Room & Above).
    - intros []; cbn [sign]; [replace (x1 + _) with x0 by lia | replace (x1 + _) with x2 by lia];
        now rewrite ?First, ?Second.
    - split; [intros []; lia|]. intros x ?. rewrite Row by lia. do 2 f_equal. lia.
    - pose proof (Room L). pose proof (Room R). cbn beta iota in *.
      replace (x1 + - (x1 - x0)) with x0 in Above by lia.
      exists s. do 2 (split; [try easy|]); [|easy]. split.
      + now replace (x0 + _) with x2 by lia.
      + intros i ? E. generalize (Row (x0 + Z.of_nat i) ltac:(lia)). now rewrite E.
  Qed.
End StartRow.

Theorem torus_to_run {B M m n f} :
  padded M -> ~ tiles_torus (system_of_tileset B) -> periodic (all_tiles B M) beside under m n f ->
  exists s, halts_after M s /\ Nat.divide (2 * s + 2) m /\ Nat.divide (s + 2) n.
Proof.
  intros Padded NoTorus F. destruct (has_start_wall F NoTorus) as (x0 & y0 & First).
  pose proof (fun y x => next_walls (periodic_from F y) Padded x) as Next. cbn beta in Next.
  destruct (Next y0 x0 First) as (s & Halts & _). exists s. split; [easy|].
  (* As M is deterministic, s is the same in every strip and every round. *)
  split.
  - apply (gaps_divide (fun i => f (x0 + Z.of_nat i) y0 = StartWall));
      [lia | now rewrite Z.add_0_r | |].
    + intros k (s' & ->%(halts_after_unique Halts) & [Wall Gap] & _)%Next. split; [|intros i ?%Gap];
        now rewrite (Nat.add_comm _ k), (Nat2Z.inj_add k), Z.add_assoc.
    + now rewrite (row_repeats F).
  - apply (gaps_divide (fun j => f x0 (j + y0)%nat = StartWall)); [lia | easy | |].
    + intros k (s' & ->%(halts_after_unique Halts) & _ & Wall & Gap)%Next. split; [|intros j ?%Gap];
        now rewrite <- Nat.add_assoc.
    + now rewrite (column_repeats F).
Qed.
