(** The aperiodic tileset that both constructions take as a parameter. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Tiles.Numbering.

(** The colours of a tile's edges. *)
Record square (Side End : Type) := Square { west : Side; south : End; north : End; east : Side }.
Arguments Square {Side End}.
Arguments west {Side End}.
Arguments south {Side End}.
Arguments north {Side End}.
Arguments east {Side End}.

(** The east and west colours are numbered from 0, and so are the north and south colours. *)
Definition background := list (square N N).

Definition count_colours (one other : square N N -> N) (B : background) : N :=
  fold_right (fun b => N.max (N.succ (N.max (one b) (other b)))) 0%N B.

Definition side_colours := count_colours west east.
Definition end_colours := count_colours south north.

Definition background_system (B : background) : system :=
  numbered B (fun b c => N.eq_dec (east b) (west c)) (fun b c => N.eq_dec (north b) (south c)).

(** [tau i j] is the tile in column [i] and row [j] of an [m] by [n] rectangle. *)
Definition rectangle (B : background) (m n : nat) (tau : nat -> nat -> square N N) :=
  forall i j, i < m -> j < n ->
    In (tau i j) B /\
    (S i < m -> east (tau i j) = west (tau (S i) j)) /\
    (S j < n -> north (tau i j) = south (tau i (S j))).

Definition tiles_rectangles (B : background) := forall m n, exists tau, rectangle B m n tau.

Definition aperiodic (B : background) := tiles_rectangles B /\ ~ tiles_torus (background_system B).
