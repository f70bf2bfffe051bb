(** A list of tiles, with two decidable relations, is a Wang system: a tile's number is its place. *)
From Coq Require Import List NArith FMapPositive.
From Medvedev Require Import Statement.
Import ListNotations.

(** 0, 1, ..., n-1. *)
Definition below (n : N) : list N := map N.of_nat (seq 0 (N.to_nat n)).

(** All the [f a b], with [a] changing slowest. *)
Definition pairs {A B C} (f : A -> B -> C) (l : list A) (k : list B) : list C :=
  flat_map (fun a => map (f a) k) l.

Section Numbering.
  Context {T : Type} {H V : T -> T -> Prop}.

  (** The list as a search tree, with its first tile under the key [first]. *)
  Fixpoint tree (first : positive) (l : list T) : PositiveMap.t T :=
    match l with
    | [] => PositiveMap.empty T
    | t :: rest => PositiveMap.add first t (tree (Pos.succ first) rest)
    end.

  Definition by_number {R : T -> T -> Prop} (decide : forall t u, {R t u} + {~ R t u})
      (table : PositiveMap.t T) (i j : N) : bool :=
    match PositiveMap.find (N.succ_pos i) table, PositiveMap.find (N.succ_pos j) table with
    | Some t, Some u => if decide t u then true else false
    | _, _ => false
    end.

  Definition numbered (l : list T)
      (decide_H : forall t u, {H t u} + {~ H t u}) (decide_V : forall t u, {V t u} + {~ V t u}) :=
    let table := tree 1 l in
    System (N.of_nat (length l)) (by_number decide_H table) (by_number decide_V table).
End Numbering.
