(** The checker for a torus: [Torus::check] in Rust. *)
From Coq Require Import List NArith Arith Bool Lia.
From Medvedev Require Import Statement.
Import ListNotations.

(** [cells] lists the tiles of an [m] by [n] torus row by row, from the bottom. *)
Definition fills (D : system) (m n : N) (cells : list N) :=
  let m := N.to_nat m in
  let n := N.to_nat n in
  let rows := map (fun j => firstn m (skipn (j * m) cells)) (seq 0 n) in
  let tau i j := nth i (nth j rows []) 0%N in
  let fits j i :=
    (tau i j <? tiles D)%N &&
    horizontal D (tau i j) (tau ((i + 1) mod m) j) &&
    vertical D (tau i j) (tau i ((j + 1) mod n)) in
  (0 <? m) && (0 <? n) && forallb (fun j => forallb (fits j) (seq 0 m)) (seq 0 n).

Theorem torus_is_tiled D m n cells : fills D m n cells = true -> tiles_torus D.
Proof.
  unfold fills. set (rows := map _ _). rewrite !andb_true_iff, !Nat.ltb_lt, forallb_forall.
  intros [[Hm Hn] H]. exists (N.to_nat m), (N.to_nat n), (fun i j => nth i (nth j rows []) 0%N).
  split; [assumption|]. split; [assumption|]. intros i j Hi Hj.
  specialize (H j ltac:(apply in_seq; lia)). rewrite forallb_forall in H.
  specialize (H i ltac:(apply in_seq; lia)). rewrite !andb_true_iff, N.ltb_lt in H. tauto.
Qed.
