(** The roles of P_D as a list, and the number of each: [Code::roles] and [Code::number] in Rust. *)
From Coq Require Import List NArith Lia.
From Medvedev Require Import Statement Code.Role.
Import ListNotations.
Local Open Scope N_scope.
Local Notation h := Horizontal.
Local Notation v := Vertical.

Fixpoint count_from (first : N) (count : nat) : list N :=
  match count with O => [] | S count => first :: count_from (N.succ first) count end.

(** T. *)
Definition tile_list (D : system) := count_from 0 (N.to_nat (tiles D)).

(** The 21 roles that name no tile. *)
Definition fixed : list role :=
  [Root;
   Position h; Separator h; NotNext h; NotSame h; Step h; Key (OfStep h);
   Position v; Separator v; NotNext v; NotSame v; Step v; Key (OfStep v);
   Same h; Next h; Tag h; Kappa (OfStep h);
   Same v; Next v; Tag v; Kappa (OfStep v)].

(** The 15 families with one role for each tile. *)
Definition families : list (N -> role) :=
  [Cell;
   Source h; Candidate h; Expected h;
   Source v; Candidate v; Expected v;
   fun t => Key (OfSource h t); fun t => Key (OfCandidate h t);
   fun t => Key (OfSource v t); fun t => Key (OfCandidate v t);
   fun t => Kappa (OfSource h t); fun t => Kappa (OfCandidate h t);
   fun t => Kappa (OfSource v t); fun t => Kappa (OfCandidate v t)].

(** P_D. *)
Definition roles (D : system) := fixed ++ flat_map (fun f => map f (tile_list D)) families.

(** The place of a role in [fixed], or of its family in [families]. *)
Definition place (l : role) : N :=
  match l with
  | Root => 0
  | Position h => 1 | Separator h => 2 | NotNext h => 3 | NotSame h => 4
  | Step h => 5 | Key (OfStep h) => 6
  | Position v => 7 | Separator v => 8 | NotNext v => 9 | NotSame v => 10
  | Step v => 11 | Key (OfStep v) => 12
  | Same h => 13 | Next h => 14 | Tag h => 15 | Kappa (OfStep h) => 16
  | Same v => 17 | Next v => 18 | Tag v => 19 | Kappa (OfStep v) => 20

  | Cell _ => 0
  | Source h _ => 1 | Candidate h _ => 2 | Expected h _ => 3
  | Source v _ => 4 | Candidate v _ => 5 | Expected v _ => 6
  | Key (OfSource h _) => 7 | Key (OfCandidate h _) => 8
  | Key (OfSource v _) => 9 | Key (OfCandidate v _) => 10
  | Kappa (OfSource h _) => 11 | Kappa (OfCandidate h _) => 12
  | Kappa (OfSource v _) => 13 | Kappa (OfCandidate v _) => 14
  end.

(** The place of a role in [roles D]. *)
Definition number (D : system) (l : role) : N :=
  match tile_of l with None => place l | Some t => 21 + place l * tiles D + t end.

Lemma in_count_from t count : forall first,
  In t (count_from first count) <-> first <= t < first + N.of_nat count.
Proof. induction count as [|count IH]; intro first; cbn [count_from In]; rewrite ?IH; lia. Qed.

Lemma in_tile_list D t : In t (tile_list D) <-> t < tiles D.
Proof. unfold tile_list. rewrite in_count_from. lia. Qed.

(** A role is found again from its place and its tile. *)
Lemma at_place l :
  match tile_of l with
  | None => place l < 21 /\ nth (N.to_nat (place l)) fixed Root = l
  | Some t => place l < 15 /\ nth (N.to_nat (place l)) families Cell t = l
  end.
Proof.
  destruct l as [|[]|[]|[]|[]|[]| |[]|[]|[]|[[]|[]|[]]|[]|[]|[]|[[]|[]|[]]]; split; reflexivity.
Qed.

Lemma in_roles D l : In l (roles D) <-> role_of D l.
Proof.
  unfold roles. rewrite in_app_iff, in_flat_map. split.
  - intros [Hl | (f & Hf & Hl)].
    + repeat destruct Hl as [<- | Hl]; easy.
    + apply in_map_iff in Hl as (t & <- & Ht%in_tile_list).
      repeat destruct Hf as [<- | Hf]; easy.
  - unfold role_of. generalize (at_place l).
    destruct (tile_of l) as [t|]; intros [Hplace <-] Ht.
    + right. eexists. split; [|apply in_map, in_tile_list, Ht].
      apply nth_In. cbn [length families]. lia.
    + left. apply nth_In. cbn [length fixed]. lia.
Qed.

Lemma number_injective D l g : role_of D l -> role_of D g -> number D l = number D g -> l = g.
Proof.
  unfold role_of, number. generalize (at_place l) (at_place g).
  destruct (tile_of l) as [t|], (tile_of g) as [u|]; intros [Pl El] [Pg Eg] Ht Hu E; try lia.
  - destruct (N.div_mod_unique (tiles D) (place l) (place g) t u) as [Ep Et]; try lia.
    rewrite <- El, <- Eg, Ep, Et. reflexivity.
  - rewrite <- El, <- Eg, E. reflexivity.
Qed.
