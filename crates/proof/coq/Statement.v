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

(** * How a Wang system is given *)

(** By its relations: entry [t] of [H] lists the tiles that may stand to the right of [t], and
    entry [t] of [V] those that may stand above it. *)
Definition system_of_lists (count : N) (H V : list (list N)) :=
  let allows lists t u := existsb (N.eqb u) (nth (N.to_nat t) lists nil) in
  System count (allows H) (allows V).

(** Or by the colours of each tile's edges, which must match where two tiles touch. *)
Record square (Side End : Type) := Square { west : Side; south : End; north : End; east : Side }.
Arguments Square {Side End}.
Arguments west {Side End}.
Arguments south {Side End}.
Arguments north {Side End}.
Arguments east {Side End}.

Definition tileset := list (square N N).

Definition system_of_tileset (T : tileset) :=
  let meets (edge opposite : square N N -> N) t u :=
    match nth_error T (N.to_nat t), nth_error T (N.to_nat u) with
    | Some a, Some b => (edge a =? opposite b)%N
    | _, _ => false
    end in
  System (N.of_nat (length T)) (meets east west) (meets north south).

(** * Aperiodic tilesets: a hypothesis, where the background is not Culik's *)

(** [tau i j] is the tile in column [i] and row [j] of an [m] by [n] rectangle. *)
Definition rectangle (B : tileset) (m n : nat) (tau : nat -> nat -> square N N) :=
  forall i j, i < m -> j < n ->
    In (tau i j) B /\
    (S i < m -> east (tau i j) = west (tau (S i) j)) /\
    (S j < n -> north (tau i j) = south (tau i (S j))).

Definition tiles_rectangles (B : tileset) := forall m n, exists tau, rectangle B m n tau.

Definition aperiodic (B : tileset) := tiles_rectangles B /\ ~ tiles_torus (system_of_tileset B).

(** * How a formula is spelt out *)

Declare Scope formula_scope.
Delimit Scope formula_scope with formula.
Notation "a /\ b" := (And a b) : formula_scope.
Notation "a \/ b" := (Or a b) : formula_scope.
Notation "a -> b" := (Imp a b) : formula_scope.
Notation "~ a" := (Imp a Bot) : formula_scope.

Fixpoint substitute (meaning : N -> formula) (f : formula) : formula :=
  match f with
  | Var p => meaning p
  | Bot => Bot
  | And a b => And (substitute meaning a) (substitute meaning b)
  | Or a b => Or (substitute meaning a) (substitute meaning b)
  | Imp a b => Imp (substitute meaning a) (substitute meaning b)
  end.

(** A subformula is named by a spare variable. From the definition [(Var name, body)] on, that
    variable stands for [body]. *)
Definition define (meaning : N -> formula) (definition : formula * formula) : N -> formula :=
  match definition with
  | (Var name, body) => fun p => if (p =? name)%N then substitute meaning body else meaning p
  | _ => meaning
  end.

(** [f] with every name replaced by what it stands for. *)
Definition written_out (definitions : list (formula * formula)) (f : formula) :=
  substitute (fold_left define definitions Var) f.
