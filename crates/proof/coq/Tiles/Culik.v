(** K. Culik II, "An aperiodic set of 13 Wang tiles" (1996).

    The side colours -1, -2, 0, 0' and 1/2 have the numbers 0 to 4.
    The end colours 0, 0', 1 and 2 have the numbers 0 to 3. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Tiles.Background.
Import ListNotations.

Definition culik : background := [
  (* 3 * south + west = north + east *)
  Square 1 2 3 0;  (*  -2   1   2   -1  *)
  Square 1 2 2 2;  (*  -2   1   1    0  *)
  Square 0 2 3 2;  (*  -1   1   2    0  *)
  Square 0 0 2 1;  (*  -1   0   1   -2  *)
  Square 2 0 3 1;  (*   0   0   2   -2  *)
  Square 2 0 2 0;  (*   0   0   1   -1  *)
  (* south / 2 + west = north + east *)
  Square 3 1 0 3;  (*   0'  0'  0    0' *)
  Square 3 3 2 3;  (*   0'  2   1    0' *)
  Square 3 2 0 4;  (*   0'  1   0   1/2 *)
  Square 3 2 1 4;  (*   0'  1   0'  1/2 *)
  Square 4 1 0 4;  (*  1/2  0'  0   1/2 *)
  Square 4 3 2 4;  (*  1/2  2   1   1/2 *)
  Square 4 2 2 3   (*  1/2  1   1    0' *)
]%N.
