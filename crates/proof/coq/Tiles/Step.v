(** The tiles that make one step of a machine, for both constructions. Time runs upward. *)
From Coq Require Import List NArith Bool.
From Medvedev Require Import Statement Tiles.Numbering Tiles.Machine.
Import ListNotations.

(** Left or right of the head. *)
Inductive side := L | R.

(** What one column holds between two rows. *)
Inductive cell := Void | Symbol (a : N) | Head (q a : N).

(** What passes along a step row: void< or void>, left or right, L:p or R:p. *)
Inductive signal := Beyond (d : side) | Tape (d : side) | Moving (d : side) (p : N).

Inductive step_tile :=
| Outside (d : side)
| Grow (d : side)
| Copy (d : side) (a : N)
| Apply (r : rule)
| Arrive (d : side) (p a : N).

Definition step_edges (s : step_tile) : square signal cell :=
  match s with
  | Outside d    => Square (Beyond d)   Void       Void       (Beyond d)
  | Grow L       => Square (Beyond L)   Void       (Symbol 0) (Tape L)
  | Grow R       => Square (Tape R)     Void       (Symbol 0) (Beyond R)
  | Copy d a     => Square (Tape d)     (Symbol a) (Symbol a) (Tape d)
  | Arrive L p a => Square (Tape L)     (Symbol a) (Head p a) (Moving L p)
  | Arrive R p a => Square (Moving R p) (Symbol a) (Head p a) (Tape R)
  | Apply (Rule q a b Stay p)  => Square (Tape L)     (Head q a) (Head p b) (Tape R)
  | Apply (Rule q a b Right p) => Square (Tape L)     (Head q a) (Symbol b) (Moving R p)
  | Apply (Rule q a b Left p)  => Square (Moving L p) (Head q a) (Symbol b) (Tape R)
  end.

(** Forgets the difference between void< and void>, which only the coloured tileset makes. *)
Definition merge (s : signal) := match s with Beyond _ => Beyond L | _ => s end.

(** The rule takes the head to side [d], in state [p]. *)
Definition sends (d : side) (p : N) (r : rule) : bool :=
  match d, moves r with L, Left | R, Right => (next r =? p)%N | _, _ => false end.

Definition copy_tiles (M : machine) := pairs Copy [L; R] (below (symbols M)).

(** The tiles that move the head: the rules, and then an arrival for each signal and symbol. *)
Definition head_tiles (M : machine) : list step_tile :=
  let applied '(q, a) := match rule_for M q a with Some r => [Apply r] | None => [] end in
  let sent '(d, p) := existsb (sends d p) (rules M) in
  flat_map applied (list_prod (below (states M)) (below (symbols M))) ++
  pairs (fun '(d, p) => Arrive d p)
    (filter sent (list_prod [L; R] (below (states M)))) (below (symbols M)).

Definition side_eq_dec (d e : side) : {d = e} + {d <> e}.
Proof. decide equality. Defined.

Definition cell_eq_dec (c d : cell) : {c = d} + {c <> d}.
Proof. decide equality; apply N.eq_dec. Defined.

Definition signal_eq_dec (s t : signal) : {s = t} + {s <> t}.
Proof. decide equality; auto using N.eq_dec, side_eq_dec. Defined.
