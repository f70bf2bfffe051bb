(** The Wang system of a machine, by either construction, and the size of its least torus. *)
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Machine Background.
From Medvedev.Tiles Require Coloured Small.

Inductive construction := Coloured | Small.

(** D_M. The machine is padded here. *)
Definition system_of (c : construction) (B : background) (M : machine) : system :=
  match c with
  | Coloured => Coloured.coloured_system B (pad M)
  | Small => Small.small_system B (pad M)
  end.

(** For a padded machine that halts after [s] steps. *)
Definition torus_width (c : construction) (s : nat) :=
  match c with Coloured => 2 * s + 2 | Small => 2 * s + 1 end.

Definition torus_height (c : construction) (s : nat) :=
  match c with Coloured => s + 2 | Small => s + 1 end.
