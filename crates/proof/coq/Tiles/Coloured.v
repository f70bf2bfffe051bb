(** The coloured tileset D_M of a padded machine, in the order of docs/tileset.md. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step.
Import ListNotations.

(** [b] is a tile of the background, [c] one of its side colours and [e] one of its end colours. *)
Inductive tile :=
| Step (s : step_tile) (b : square N N)
| Erase (d : side) (a e : N)
| EraseHead (q a e : N)
| Start (d : side) (e : N)
| StartHead (e : N)
| StepWall (c c' : N)
| EraseWall
| StartWall.

Inductive side_colour := Stepping (s : signal) (c : N) | Erasing (d : side) | Starting (d : side).

Inductive end_colour := Cell (x : cell) (e : N) | Floor | Wall.

Definition edges (t : tile) : square side_colour end_colour :=
  match t with
  | Step s b =>
      let s := step_edges s in
      Square (Stepping (west s) (west b)) (Cell (south s) (south b))
             (Cell (north s) (north b)) (Stepping (east s) (east b))
  | Erase d a e     => Square (Erasing d)  (Cell (Symbol a) e) Floor (Erasing d)
  | EraseHead q a e => Square (Erasing L)  (Cell (Head q a) e) Floor (Erasing R)
  | Start d e       => Square (Starting d) Floor (Cell Void e)       (Starting d)
  | StartHead e     => Square (Starting L) Floor (Cell (Head 0 0) e) (Starting R)
  | StepWall c c'   => Square (Stepping (Beyond R) c) Wall Wall (Stepping (Beyond L) c')
  | EraseWall       => Square (Erasing R)  Wall Wall (Erasing L)
  | StartWall       => Square (Starting R) Wall Wall (Starting L)
  end.

Definition step_tiles (M : machine) :=
  [Outside L; Outside R; Grow L; Grow R] ++ copy_tiles M ++ head_tiles M.

Definition all_tiles (B : background) (M : machine) : list tile :=
  let sides := below (side_colours B) in
  let ends := below (end_colours B) in
  let no_rule '(q, a) := if rule_for M q a then false else true in
  pairs Step (step_tiles M) B ++
  pairs (fun '(d, a) => Erase d a) (list_prod [L; R] (below (symbols M))) ends ++
  pairs (fun '(q, a) => EraseHead q a)
    (filter no_rule (list_prod (below (states M)) (below (symbols M)))) ends ++
  pairs Start [L; R] ends ++
  map StartHead ends ++
  pairs StepWall sides sides ++
  [EraseWall; StartWall].

Definition beside (t u : tile) := east (edges t) = west (edges u).
Definition under (t u : tile) := north (edges t) = south (edges u).

Definition beside_dec t u : {beside t u} + {~ beside t u}.
Proof. unfold beside. decide equality; auto using N.eq_dec, side_eq_dec, signal_eq_dec. Defined.

Definition under_dec t u : {under t u} + {~ under t u}.
Proof. unfold under. decide equality; auto using N.eq_dec, cell_eq_dec. Defined.

Definition coloured_system (B : background) (M : machine) : system :=
  numbered (all_tiles B M) beside_dec under_dec.
