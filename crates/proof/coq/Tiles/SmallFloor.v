(** Over a background that tiles no torus, a torus of the small system has a floor row, and every
    floor row has a start tile. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step Small.
From Medvedev.Tiles Require Import Periodic TorusToPeriodic StepRow.
Local Open Scope Z_scope.

Definition is_step (t : tile) := match t with Step _ _ => true | _ => false end.
Definition step_of (t : tile) := match t with Step s _ => s | _ => Outside L end.

Lemma listed_spec {B M t} : In t (all_tiles B M) ->
  lawful M (step_of t) /\
  match t with
  | Step _ (Some b) => In b B
  | Step (Outside _ | Copy _ _) None => False
  | _ => True
  end.
Proof.
  unfold all_tiles. rewrite !in_app_iff, in_pairs, in_map_iff.
  intros [(s & b & -> & [<-|] & ?) | [(s & <- & [<-|[<-|Heads]]) | [<-|[<-|[]]]]]; try easy;
    (split; [apply copy_or_head_lawful; auto|]); [now destruct s|].
  apply head_tile_kind in Heads. now destruct s.
Qed.

Section Torus.
  Context {B M m n f} (F : periodic (all_tiles B M) beside (under M) m n f).
  Let T x y := step_of (f x y).

  (** [floor] meets only [floor], so a row is a floor row or a step row. *)
  Lemma row_kind x y : is_step (f x y) = is_step (f 0 y).
  Proof.
    apply (round_row F (fun t => is_step t = is_step (f 0 y)) 0); [easy|]. clear x. intros x <-.
    generalize (proj1 (across F x y)). now destruct (f x y), (f (x + 1) y).
  Qed.

  Section StepRow.
    Context {y} (Steps : is_step (f 0 y) = true).

    Lemma row_joins d x : joins d (T x y) (T (x + sign d) y).
    Proof.
      assert (East : forall x, joins R (T x y) (T (x + 1) y)).
      { clear x. intros x. generalize (row_kind x y) (proj1 (across F x y)).
        rewrite Steps. unfold T.
        now destruct (f x y), (f (x + 1) y). }
      destruct d; [|apply East]. specialize (East (x + -1)).
      replace (x + -1 + 1) with x in East by lia. exact (eq_sym East).
    Qed.

    Lemma row_north x : top (f x y) = north (step_edges (T x y)).
    Proof. generalize (row_kind x y). rewrite Steps. unfold T. now destruct (f x y). Qed.
  End StepRow.

  Lemma row_south {y} :
    is_step (f 0 (S y)) = true -> forall x, south (step_edges (T x (S y))) = top (f x y).
  Proof.
    intros Steps x. generalize (row_kind x (S y)) (proj1 (upward F x y)). rewrite Steps. unfold T.
    now destruct (f x (S y)).
  Qed.

  Lemma below_floor {y} : is_step (f 0 (S y)) = false -> forall x, finished M (top (f x y)).
  Proof.
    intros Floors x. generalize (row_kind x (S y)) (proj1 (upward F x y)). rewrite Floors.
    now destruct (f x (S y)).
  Qed.

  Section NoFloor.
    Context (Steps : forall y, is_step (f 0 y) = true).

    (** No step tile turns a column back into [void], so none leaves it. *)
    Lemma no_grow x y d : T x y <> Grow d.
    Proof.
      intros Grows. pose proof (has_height F).
      apply (round_column F (fun t => top t <> Void) x y) with (y := (pred n + y)%nat).
      - rewrite row_north, Grows by easy. now destruct d.
      - intros y'. rewrite <- row_south, row_north by easy. now each_step (T x (S y')).
      - rewrite <- row_south by easy. replace (S (pred n + y)) with (n + y)%nat by lia.
        unfold T in *. rewrite (column_repeats F), Grows. now destruct d.
    Qed.

    (** With no tile that grows, the colours of a row cannot go round, and so they do not change. *)
    Lemma all_backed x y : exists s b, f x y = Step s (Some b).
    Proof.
      pose (rank_at (edge : square signal cell -> signal) t :=
        rank (merge (edge (step_edges (step_of t))))).
      assert (Same : rank_at west (f x y) = rank_at east (f x y)).
      { apply (rank_constant F); clear x; intros x; unfold rank_at.
        - f_equal. apply (row_joins (Steps y) R).
        - generalize (no_grow x y R). fold (T x y). each_step (T x y); cbn; auto. easy. }
      generalize (row_kind x y) (proj2 (listed_spec (listed F x y))). rewrite Steps.
      destruct (f x y) as [s []| |]; try easy; [eauto | now each_step s].
    Qed.

    Lemma background_torus : tiles_torus (system_of_tileset B).
    Proof.
      apply tileset_torus_iff.
      exists m, n, (fun x y => match f x y with Step _ (Some b) => b | _ => Square 0 0 0 0 end%N).
      split; try apply F; intros x y; [destruct (all_backed x y) as (s & b & E) .. | |].
      - generalize (proj2 (listed_spec (listed F x y))). rewrite E. now destruct s.
      - destruct (all_backed (x + 1) y) as (s' & b' & E').
        generalize (across F x y). rewrite E, E'. now intros [].
      - destruct (all_backed x (S y)) as (s' & b' & E').
        generalize (upward F x y). rewrite E, E'. now intros [].
      - now rewrite (row_repeats F).
      - now rewrite (column_repeats F).
    Qed.
  End NoFloor.

  Theorem has_floor : ~ tiles_torus (system_of_tileset B) -> exists y, is_step (f 0 y) = false.
  Proof.
    intros NoTorus. destruct (search F (fun t => negb (is_step t))) as [(x & y & E)|Steps].
    - exists y. rewrite <- (row_kind x). now destruct is_step.
    - destruct NoTorus. apply background_torus. intros y.
      specialize (Steps 0 y). now destruct is_step.
  Qed.

  (** A row with only [void] below it is all outside: it is no floor row, and a tile that grows
      needs a neighbour with a cell of the tape below. *)
  Lemma above_void y : (forall x, top (f x y) = Void) ->
    is_step (f 0 (S y)) = true /\ forall x, top (f x (S y)) = Void.
  Proof.
    intros Empty.
    destruct (is_step (f 0 (S y))) eqn:Steps;
      [|generalize (below_floor Steps 0); now rewrite Empty].
    split; [easy|]. intros x. rewrite row_north by easy.
    assert (South : forall x, south (step_edges (T x (S y))) = Void)
      by (intros; now rewrite row_south).
    generalize (South x) (fun d => row_joins Steps d x). destruct (T x (S y)) as [|d| | |] eqn:E;
      try easy; try (rewrite <- E; now each_step (T x (S y))).
    intros _ Joins. generalize (Joins (opposite d)) (South (x + sign (opposite d))).
    each_step (T (x + sign (opposite d)) (S y)); now destruct d.
  Qed.

  Theorem has_start : is_step (f 0 0%nat) = false -> exists x, f x 0%nat = Start.
  Proof.
    intros Floors.
    destruct (search_row F (fun t => match t with Start => true | _ => false end) 0)
      as [[x ?]|None].
    { exists x. now destruct (f x 0%nat). }
    assert (Empty : forall y x, top (f x y) = Void).
    { induction y; [|now apply above_void]. intros x.
      generalize (None x) (row_kind x 0). rewrite Floors.
      now destruct (f x 0%nat). }
    destruct (above_void (pred n) (Empty _)) as [Steps _]. pose proof (has_height F).
    replace (S (pred n)) with (n + 0)%nat in Steps by lia.
    now rewrite (column_repeats F), Floors in Steps.
  Qed.
End Torus.
