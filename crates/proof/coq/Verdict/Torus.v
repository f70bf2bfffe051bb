(** The checker for a torus: [Torus::check] in Rust. *)
From Coq Require Import List NArith Bool FMapPositive Lia.
From Medvedev Require Import Statement Code.Numbering Tiles.Numbering.
Import ListNotations.
Local Open Scope N_scope.

(** Entry [k] of a list that has been made a search tree. *)
Definition entry {T} (default : T) (entries : PositiveMap.t T) (k : N) :=
  match PositiveMap.find (N.succ_pos k) entries with Some x => x | None => default end.

Definition every (n : nat) (test : N -> bool) := forallb test (count_from 0 n).

Definition is_tiling (D : system) (m n : nat) (tau : N -> N -> N) :=
  let width := N.of_nat m in
  let height := N.of_nat n in
  (0 <? width) && (0 <? height) &&
  every n (fun j => every m (fun i =>
    (tau i j <? tiles D) &&
    horizontal D (tau i j) (tau ((i + 1) mod width) j) &&
    vertical D (tau i j) (tau i ((j + 1) mod height)))).

(** These rows, from the bottom, are a torus. *)
Definition fills (D : system) (rows : list (list N)) :=
  let grid := tree 1 (map (tree 1) rows) in
  is_tiling D (length (hd [] rows)) (length rows)
            (fun i j => entry 0 (entry (PositiveMap.empty N) grid j) i).

Lemma every_true n test k : every n test = true -> (k < n)%nat -> test (N.of_nat k) = true.
Proof. unfold every. rewrite forallb_forall. intros H Hk. apply H, in_count_from. lia. Qed.

Lemma is_tiling_sound D m n tau :
  is_tiling D m n tau = true -> tiling D m n (fun i j => tau (N.of_nat i) (N.of_nat j)).
Proof.
  intros [[Hm%N.ltb_lt Hn%N.ltb_lt]%andb_prop H]%andb_prop. do 2 (split; [lia|]).
  intros i j Hi Hj. apply (every_true _ _ j), (every_true _ _ i) in H; [|assumption..].
  rewrite !andb_true_iff, N.ltb_lt in H. rewrite !Nat2N.inj_mod, !Nat2N.inj_add. tauto.
Qed.

Theorem torus_is_tiled D rows : fills D rows = true -> tiles_torus D.
Proof. intro H. do 3 eexists. exact (is_tiling_sound _ _ _ _ H). Qed.
