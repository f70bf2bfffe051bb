(** If the padded machine halts after s steps, then the coloured tileset tiles the
    (2s + 2) by (s + 2) torus: a wall, and beside it a start row, s step rows and an erase row. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step Coloured.
From Medvedev.Tiles Require Import Periodic Padding StepRow.
Import ListNotations.
Local Open Scope Z_scope.

Section Run.
  Context {B M s g} (Padded : padded M) (Halts : halts_after M s)
    (Patch : patch B (Z.of_nat s) s g).
  Let w := Z.of_nat s.
  Let last := run M s.

  (** The columns from -s to s. The reset tiles accept whatever colours the background has. *)
  Definition inner (x : Z) (y : nat) : tile :=
    match y with
    | O => if x =? 0 then StartHead (south (g x y)) else Start (side_of x) (south (g x y))
    | S t =>
        if (t <? s)%nat then Step (layout M t x) (g x t)
        else if x =? head last then EraseHead (current last) (tape last x) (south (g x t))
        else Erase (side_of (x - head last)) (tape last x) (south (g x t))
    end.

  (** Column -s-1, which is also column s+1. *)
  Definition wall (y : nat) : tile :=
    match y with
    | O => StartWall
    | S t => if (t <? s)%nat then StepWall (east (g w t)) (west (g (- w) t)) else EraseWall
    end.

  Lemma colours_listed x y : Z.abs x <= w -> (y <= s)%nat ->
    In (south (g x y)) (below (end_colours B)) /\
    In (west (g x y)) (below (side_colours B)) /\ In (east (g x y)) (below (side_colours B)).
  Proof.
    intros. rewrite !in_below. repeat split; apply colours_counted; now apply Patch.
  Qed.

  Lemma inner_listed x y : Z.abs x <= w -> (y <= S s)%nat -> In (inner x y) (all_tiles B M).
  Proof.
    intros Hx Hy. unfold all_tiles. rewrite !in_app_iff.
    destruct (run_in_range Padded s) as [State Cells].
    destruct (colours_listed x (pred y)) as [End _]; [easy | lia |].
    destruct y as [|t]; cbn [inner pred] in *; [|destruct (Nat.ltb_spec t s) as [Early|]];
      compare_all.
    - do 4 right. left. now apply in_map.
    - do 3 right. left. apply pair_in; [apply side_listed | easy].
    - left. apply pair_in; [|apply Patch; lia]. unfold step_tiles. rewrite !in_app_iff.
      destruct (layout_listed Padded (proj1 Halts t Early) x) as [([] & [-> | ->])|]; cbn; auto 6.
    - do 2 right. left. apply (pair_in (fun '(q, a) => EraseHead q a) _ _ (_, _)); [|easy].
      apply filter_In. split; [apply in_prod; now apply in_below|].
      subst x. fold (rule_in M last). now rewrite (proj1 (no_step M last) (proj2 Halts)).
    - right. left. apply (pair_in (fun '(d, a) => Erase d a) _ _ (_, _)); [|easy].
      apply in_prod; [apply side_listed | now apply in_below].
  Qed.

  Lemma wall_listed y : In (wall y) (all_tiles B M).
  Proof.
    unfold all_tiles. rewrite !in_app_iff. do 5 right.
    destruct y as [|t]; cbn [wall]; [|destruct (Nat.ltb_spec t s)]; cbn [In]; auto.
    left. apply pair_in; apply colours_listed; lia.
  Qed.

  Lemma inner_beside x y : Z.abs x <= w -> beside (inner x y) (inner (x + 1) y).
  Proof.
    intros. unfold beside, inner, side_of.
    destruct y as [|t]; [|destruct (Nat.ltb_spec t s) as [Early|]]; try now compare_all.
    cbn. f_equal; [apply (layout_across Padded), Halts, Early | apply Patch; lia].
  Qed.

  Lemma wall_beside y : beside (wall y) (inner (- w) y) /\ beside (inner w y) (wall y).
  Proof.
    pose proof (halts_late Padded Halts).
    pose proof (head_inside Padded s) as Inside. fold last in Inside.
    unfold beside, inner, wall.
    destruct y as [|t]; [|destruct (Nat.ltb_spec t s)]; unfold layout, side_of; now compare_all.
  Qed.

  (** Between rows [t] and [t + 1] lie the picture at time [t] and the south of the background's row
      [t]. *)
  Lemma inner_north x t : Z.abs x <= w -> (t <= s)%nat ->
    north (edges (inner x t)) = Cell (picture M t x) (south (g x t)).
  Proof.
    intros. destruct t as [|t]; cbn [inner].
    - unfold picture. cbn [run head]. now compare_all.
    - destruct (Nat.ltb_spec t s) as [Early|]; [|lia]. cbn [edges north].
      f_equal; [apply (layout_north Padded), Halts, Early | apply Patch; lia].
  Qed.

  Lemma inner_south x t : Z.abs x <= w -> (t <= s)%nat ->
    south (edges (inner x (S t))) = Cell (picture M t x) (south (g x t)).
  Proof.
    intros. cbn [inner]. destruct (Nat.ltb_spec t s) as [Early|].
    - cbn [edges south]. f_equal. apply (layout_south Padded), Halts, Early.
    - replace t with s by lia. unfold picture. fold last. now compare_all.
  Qed.

  Lemma inner_wraps x : under (inner x (S s)) (inner x 0).
  Proof. unfold under, inner. rewrite Nat.ltb_irrefl. now do 2 destruct (x =? _). Qed.

  Lemma wall_under y y' : under (wall y) (wall y').
  Proof. unfold under, wall. destruct y, y'; now repeat destruct (_ <? s)%nat. Qed.

  Lemma run_on_patch : exists f, periodic (all_tiles B M) beside under (2 * s + 2) (s + 2) f.
  Proof.
    apply repeat_block with (lo := - w - 1)
      (g := fun x y => if x <? - w then wall y else inner x y);
      try lia.
    intros x y ? ?. split; [|split].
    - compare_all; [apply wall_listed | apply inner_listed; lia].
    - destruct (Z.eqb_spec (x + 1) (- w - 1 + Z.of_nat (2 * s + 2))); compare_all.
      + replace x with w by lia. apply wall_beside.
      + replace (x + 1) with (- w) by lia. apply wall_beside.
      + apply inner_beside. lia.
    - compare_all; [apply wall_under|]. destruct (Nat.eqb_spec (S y) (s + 2)).
      + replace y with (S s) by lia. apply inner_wraps.
      + unfold under. now rewrite inner_north, inner_south by lia.
  Qed.
End Run.

Theorem run_to_torus {B M s} : padded M -> tiles_rectangles B -> halts_after M s ->
  exists f, periodic (all_tiles B M) beside under (2 * s + 2) (s + 2) f.
Proof.
  intros Padded [g Patch]%(tiles_patches (Z.of_nat s) s) Halts.
  exact (run_on_patch Padded Halts Patch).
Qed.
