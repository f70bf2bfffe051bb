(** What the theorems mean. A sceptic reads this file and nothing else. *)
From Coq Require Import List NArith ZArith.

(** * Medvedev logic (section 5 of the paper) *)

Inductive formula :=
| Var (p : N)
| Bot
| And (a b : formula)
| Or (a b : formula)
| Imp (a b : formula).

Definition set := nat -> Prop.

(** [Y] is a successor of [X]: a nonempty subset. *)
Definition successor (X Y : set) := (exists k, Y k) /\ forall k, Y k -> X k.

(** The worlds of F_n are the nonempty subsets of {0, ..., n-1}. *)
Definition world (n : nat) := successor (fun k => k < n).

Definition persistent (v : N -> set -> Prop) :=
  forall p X Y, v p X -> successor X Y -> v p Y.

Fixpoint forces (v : N -> set -> Prop) (X : set) (f : formula) : Prop :=
  match f with
  | Var p => v p X
  | Bot => False
  | And a b => forces v X a /\ forces v X b
  | Or a b => forces v X a \/ forces v X b
  | Imp a b => forall Y, successor X Y -> forces v Y a -> forces v Y b
  end.

Definition valid (n : nat) (f : formula) :=
  forall v X, persistent v -> world n X -> forces v X f.

Definition ML (f : formula) := forall n, valid n f.

(** * Turing machines: start state 0, on a tape of blanks 0 *)

Inductive move := Left | Stay | Right.

Record rule := Rule { state : N; read : N; write : N; moves : move; next : N }.

Record machine := Machine { states : N; symbols : N; rules : list rule }.

Record configuration := At { current : N; head : Z; tape : Z -> N }.

Definition step (M : machine) (c : configuration) : option configuration :=
  let applies r := ((state r =? current c) && (read r =? tape c (head c)))%N%bool in
  match find applies (rules M) with
  | None => None
  | Some r =>
      let shift := match moves r with Left => -1 | Stay => 0 | Right => 1 end%Z in
      Some (At (next r) (head c + shift) (fun i => if (i =? head c)%Z then write r else tape c i))
  end.

Inductive halts_from (M : machine) (c : configuration) : Prop :=
| halts_now : step M c = None -> halts_from M c
| halts_later d : step M c = Some d -> halts_from M d -> halts_from M c.

Definition halts (M : machine) := halts_from M (At 0 0 (fun _ => 0%N)).

(** * Wang systems and their tori (Definitions 2.1 and 2.2) *)

(** The tiles are the numbers below [tiles]. [horizontal t u] says that [u] may stand to the right
    of [t], and [vertical t u] that it may stand above [t]. *)
Record system := System { tiles : N; horizontal : N -> N -> bool; vertical : N -> N -> bool }.

(** [tau i j] is the tile in column [i] and row [j] of the [m] by [n] torus. *)
Definition tiling (D : system) (m n : nat) (tau : nat -> nat -> N) :=
  0 < m /\ 0 < n /\
  forall i j, i < m -> j < n ->
    (tau i j < tiles D)%N /\
    horizontal D (tau i j) (tau ((i + 1) mod m) j) = true /\
    vertical D (tau i j) (tau i ((j + 1) mod n)) = true.

Definition tiles_torus (D : system) := exists m n tau, tiling D m n tau.
