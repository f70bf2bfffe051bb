(** Over a background that tiles no torus, a torus of the coloured tileset has a wall beside a
    start row. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step Coloured.
From Medvedev.Tiles Require Import Periodic TorusToPeriodic StepRow.
Local Open Scope Z_scope.

(** Splits a tile into the rows of the table [edges]. *)
Ltac each_tile t := destruct t as [? ?|[] ? ?|? ? ?|[] ?|?|? ?| |].

Definition is_wall (t : tile) :=
  match t with StepWall _ _ | EraseWall | StartWall => true | _ => false end.
Definition is_step (t : tile) := match t with Step _ _ => true | _ => false end.

Lemma listed_spec {B M t} : In t (all_tiles B M) ->
  match t with
  | Step s b => lawful M s /\ In b B
  | EraseHead q a _ => rule_for M q a = None
  | _ => True
  end.
Proof.
  unfold all_tiles. rewrite !in_app_iff, !in_pairs, in_map_iff.
  intros [(s & b & -> & Hs & ?) | [([] & ? & -> & _) | [([q a] & ? & -> & [_ Halt]%filter_In & _) |
    [(? & ? & -> & _) | [(? & <- & _) | [(? & ? & -> & _) | [<- | [<- | []]]]]]]]]; try easy.
  - split; [|easy]. do 4 (destruct Hs as [<-|Hs]; [easy|]).
    now apply copy_or_head_lawful, in_app_or.
  - now destruct rule_for.
Qed.

(** The orders void< < left < signals < right < void>, erase< < erase> and start< < start>. *)
Definition colour_rank (c : side_colour) : nat :=
  match c with
  | Stepping s _ => rank s
  | Erasing L | Starting L => 0
  | Erasing R | Starting R => 1
  end.

Definition holds_void (c : end_colour) := match c with Cell Void _ => True | _ => False end.

Section Torus.
  Context {B M m n f} (F : periodic (all_tiles B M) beside under m n f).

  (** Only a wall fits above or below a wall. *)
  Lemma wall_column x y : is_wall (f x y) = is_wall (f x 0%nat).
  Proof.
    induction y as [|y <-]; [easy|]. generalize (upward F x y). unfold under.
    now destruct (f x y), (f x (S y)).
  Qed.

  (** An erase row and a start row meet at [floor], and so do their walls. *)
  Lemma above_erase_wall x y : f x y = EraseWall -> f x (S y) = StartWall.
  Proof.
    intros E. pose proof (upward F x y) as Up. pose proof (across F x y) as Lower.
    pose proof (upward F (x + 1) y) as Up'. pose proof (across F x (S y)) as Upper.
    unfold beside, under in *. rewrite E in *.
    destruct (f (x + 1) y); try discriminate; destruct (f (x + 1) (S y)); try discriminate;
      now destruct (f x (S y)).
  Qed.

  Section NoWall.
    Context (NoWall : forall x y, is_wall (f x y) = false).

    (** A row is cyclic, so each of its tiles has colours of the same rank on both sides. *)
    Lemma same_rank x y : colour_rank (west (edges (f x y))) = colour_rank (east (edges (f x y))).
    Proof.
      apply (rank_constant F (fun t => colour_rank (west (edges t)))
        (fun t => colour_rank (east (edges t))));
        clear x; intros x; [f_equal; apply F|].
      specialize (NoWall x y). each_tile (f x y); try easy; cbn; [|auto ..]. each_step s; cbn; auto.
    Qed.

    (** Only outside tiles accept [void], and they hand it on for ever. *)
    Lemma no_start x y : south (edges (f x y)) <> Floor.
    Proof.
      assert (Forever : holds_void (north (edges (f x y))) ->
        forall y, holds_void (north (edges (f x y)))).
      { intros First. apply (round_column F (fun t => holds_void (north (edges t))) x y First).
        intros y'. rewrite (upward F). generalize (same_rank x (S y')).
        destruct (f x (S y')) as [s| | | | | | |]; try easy. now each_step s. }
      intros OnFloor. pose proof (has_height F).
      enough (Below : holds_void (north (edges (f x (pred n + y)%nat)))).
      { rewrite (upward F) in Below. replace (S (pred n + y)) with (n + y)%nat in Below by lia.
        now rewrite (column_repeats F), OnFloor in Below. }
      apply Forever. generalize (same_rank x y). now destruct (f x y).
    Qed.

    Lemma all_steps x y : is_step (f x y) = true.
    Proof.
      generalize (no_start x y) (no_start x (S y)) (NoWall x y). rewrite <- (upward F).
      now destruct (f x y).
    Qed.

    Lemma background_torus : tiles_torus (system_of_tileset B).
    Proof.
      apply tileset_torus_iff.
      exists m, n, (fun x y => match f x y with Step _ b => b | _ => Square 0 0 0 0 end%N).
      split; try apply F; intros x y.
      - generalize (all_steps x y) (listed_spec (listed F x y)). now destruct (f x y).
      - generalize (all_steps x y) (all_steps (x + 1) y) (across F x y).
        destruct (f x y), (f (x + 1) y); try discriminate. now intros _ _ [=].
      - generalize (all_steps x y) (all_steps x (S y)) (upward F x y).
        destruct (f x y), (f x (S y)); try discriminate. now intros _ _ [=].
      - now rewrite (row_repeats F).
      - now rewrite (column_repeats F).
    Qed.
  End NoWall.

  (** Step rows use up [void], so not every row beside a wall is a step row: a column that has
      void< to its west in every row never leaves [void], and hands void< on to the next. *)
  Lemma not_only_steps x0 : ~ forall y, exists c c', f x0 y = StepWall c c'.
  Proof.
    intros Walls. set (ahead t := exists c, east (edges t) = Stepping (Beyond L) c).
    assert (East : forall x, x0 <= x -> forall y, ahead (f x y) /\
      (x0 < x -> is_wall (f x y) = false)).
    { refine (eastward_ind _ x0 _ _).
      - intros y. destruct (Walls y) as (c & c' & ->). split; [now exists c' | lia].
      - intros x _ IH y. destruct (IH y) as [[c Lower] _], (IH (S y)) as [[c' Upper] _].
        rewrite (across F) in Lower, Upper. generalize (upward F (x + 1) y). unfold under, ahead.
        destruct (f (x + 1) y) as [s| | | | | | |]; try discriminate.
        destruct (f (x + 1) (S y)) as [s'| | | | | | |]; try discriminate.
        each_step s; try discriminate; [cbn; eauto | now each_step s']. }
    pose proof (has_width F).
    destruct (East (x0 + Z.of_nat m)) with (y := 0%nat) as [_ NoWall]; [lia|].
    rewrite (row_repeats F) in NoWall. destruct (Walls 0%nat) as (c & c' & E). rewrite E in NoWall.
    discriminate NoWall. lia.
  Qed.

  Theorem has_start_wall : ~ tiles_torus (system_of_tileset B) -> exists x y, f x y = StartWall.
  Proof.
    intros NoTorus.
    destruct (search F (fun t => match t with StartWall => true | _ => false end))
      as [(x & y & ?)|NoStart].
    { exists x, y. now destruct (f x y). }
    exfalso.
    destruct (search F is_wall) as [(x & y0 & Wall)|NoWall]; [|now apply NoTorus, background_torus].
    apply (not_only_steps x). intros y. rewrite wall_column, <- (wall_column x y) in Wall.
    generalize (NoStart x y) (NoStart x (S y)) (above_erase_wall x y).
    destruct (f x y); try discriminate; [eauto|]. intros _ ? E. now rewrite E in *.
  Qed.
End Torus.
