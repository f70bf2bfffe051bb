(** The checker of the claim that tiles are among Culik's, and so tile no torus: [culik.rs] in Rust. *)
From Coq Require Import List NArith Arith Bool Lia.
From Medvedev Require Import Statement Tiles.Culik Tiles.CulikNoTorus Verdict.Torus.
Local Open Scope N_scope.

(** [f] takes the tiles of [D] to tiles of [E], and neighbours to neighbours. *)
Definition maps_into (D E : system) (f : N -> N) : bool :=
  let every_tile := every (N.to_nat (tiles D)) in
  every_tile (fun t => (f t <? tiles E) && every_tile (fun u =>
    implb (horizontal D t u) (horizontal E (f t) (f u)) &&
    implb (vertical D t u) (vertical E (f t) (f u)))).

Lemma every_below (count : N) (test : N -> bool) (t : N) :
  every (N.to_nat count) test = true -> t < count -> test t = true.
Proof. intros H Ht. rewrite <- (N2Nat.id t). apply (every_true _ _ _ H). lia. Qed.

(** The image of a torus is a torus. *)
Lemma torus_maps (D E : system) (f : N -> N) :
  maps_into D E f = true -> tiles_torus D -> tiles_torus E.
Proof.
  intros Maps (m & n & tau & Hm & Hn & Tiling). exists m, n, (fun i j => f (tau i j)).
  do 2 (split; [assumption|]). intros i j Hi Hj.
  destruct (Tiling i j Hi Hj) as (Here & Across & Upward).
  destruct (Tiling ((i + 1) mod m)%nat j) as [Beside _]; [apply Nat.mod_upper_bound; lia | easy |].
  destruct (Tiling i ((j + 1) mod n)%nat) as [Above _]; [easy | apply Nat.mod_upper_bound; lia |].
  destruct (andb_prop _ _ (every_below _ _ _ Maps Here)) as [Listed%N.ltb_lt Pairs].
  destruct (andb_prop _ _ (every_below _ _ _ Pairs Beside)) as [KeepsAcross _].
  destruct (andb_prop _ _ (every_below _ _ _ Pairs Above)) as [_ KeepsUpward].
  rewrite Across in KeepsAcross. rewrite Upward in KeepsUpward. auto.
Qed.

(** Entry [t] of [places] is the tile of Culik's that tile [t] stands for. *)
Definition fits (D : system) (places : list N) : bool :=
  maps_into D (system_of_tileset culik) (fun t => nth (N.to_nat t) places 0).

Theorem fits_no_torus (D : system) (places : list N) : fits D places = true -> ~ tiles_torus D.
Proof. intros Fits Torus. exact (culik_no_torus (torus_maps _ _ _ Fits Torus)). Qed.
