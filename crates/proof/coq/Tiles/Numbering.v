(** A list of tiles with two decidable relations is a Wang system: a tile's number is its place. *)
From Coq Require Import List NArith FMapPositive Lia.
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

Lemma in_below k n : In k (below n) <-> (k < n)%N.
Proof.
  unfold below. rewrite in_map_iff. setoid_rewrite in_seq. split.
  - intros (i & <- & ?). lia.
  - exists (N.to_nat k). lia.
Qed.

Lemma in_pairs {A B C} (f : A -> B -> C) l k c :
  In c (pairs f l k) <-> exists a b, c = f a b /\ In a l /\ In b k.
Proof.
  unfold pairs. rewrite in_flat_map. setoid_rewrite in_map_iff. split.
  - intros (a & ? & b & <- & ?). eauto.
  - intros (a & b & -> & ? & ?). eauto.
Qed.

Lemma pair_in {A B C} (f : A -> B -> C) l k a b : In a l -> In b k -> In (f a b) (pairs f l k).
Proof. intros. apply in_pairs. eauto. Qed.

Lemma find_tree {T} (l : list T) : forall k first key,
  Pos.to_nat key = Pos.to_nat first + k -> PositiveMap.find key (tree first l) = nth_error l k.
Proof.
  induction l as [|t l IH]; intros [|k] first key ?; cbn [tree nth_error];
    try apply PositiveMap.gempty.
  - replace key with first by lia. apply PositiveMap.gss.
  - rewrite PositiveMap.gso by lia. apply IH. lia.
Qed.

Lemma find_number {T} (l : list T) i :
  PositiveMap.find (N.succ_pos i) (tree 1 l) = nth_error l (N.to_nat i).
Proof. apply find_tree. pose proof (N.succ_pos_spec i). lia. Qed.

Lemma by_number_spec {T} {R : T -> T -> Prop} (decide : forall t u, {R t u} + {~ R t u}) l i j t u :
  nth_error l (N.to_nat i) = Some t -> nth_error l (N.to_nat j) = Some u ->
  by_number decide (tree 1 l) i j = true <-> R t u.
Proof.
  unfold by_number. rewrite !find_number. intros -> ->. now destruct decide.
Qed.
