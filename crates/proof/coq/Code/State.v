(** Section 4: the states, their roles and blocklists, and the sets E_a that they name. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Code.Role Code.Carrier.
Import ListNotations.

(** A position of the torus, or the seed of a tile, which the paper writes with a bar. *)
Inductive site := Actual (i j : nat) | Seed (t : N).

(** The paper's letters. On the vertical axis, [p_] and [q_] are its v_j and w_j. *)
Inductive state :=
| p_ (a : axis) (i : nat)
| q_ (a : axis) (i : nat)
| r_ (a : axis)
| s_ (a : axis)
| c_ (s : site)
| f_ (g : keyed)
| l_ (a : axis) (s : site)
| b_ (a : axis) (s : site)
| u_ (a : axis) (i : nat)
| o_ (a : axis) (s : site).

Section States.
  Variables (D : system) (m n : nat) (tau : nat -> nat -> N).

  Definition is_site (s : site) :=
    match s with Actual i j => i < m /\ j < n | Seed t => (t < tiles D)%N end.

  (** The state is in I: its indices are in range. *)
  Definition in_I (st : state) :=
    match st with
    | p_ a i | q_ a i | u_ a i => i < pick a m n
    | r_ _ | s_ _ => True
    | f_ g => role_of D (Key g)
    | c_ s | l_ _ s | b_ _ s | o_ _ s => is_site s
    end.

  Definition tile_at (s : site) := match s with Actual i j => tau i j | Seed t => t end.

  (** λ(a). *)
  Definition state_role (st : state) : role :=
    match st with
    | p_ a _ => Position a
    | q_ a _ => Separator a
    | r_ a   => NotNext a
    | s_ a   => NotSame a
    | c_ s   => Cell (tile_at s)
    | f_ g   => Key g
    | l_ a s => Source a (tile_at s)
    | b_ a s => Candidate a (tile_at s)
    | u_ a _ => Step a
    | o_ a s => Expected a (tile_at s)
    end.

  (** i - 1, read cyclically. *)
  Definition before (a : axis) (i : nat) := match i with 0 => pick a m n - 1 | S i => i end.

  (** B_χ(a), for χ in the support: equations (4.5) to (4.7), and the lists copied from them. *)
  Definition blocklist (st : state) (x : role) : list marker :=
    match st, x with
    | (r_ _ | s_ _ | f_ _), _ => []
    | p_ a i, Next _ => [x_ a (before a i); z]
    | p_ a i, Same _ => [x_ a i]
    | (q_ a i | u_ a i), Next _ => [x_ a i]
    | (q_ a i | u_ a i), Same _ => [x_ a i; z]
    | (c_ s | l_ _ s | b_ _ s), Next a =>
        match s with Actual i j => [x_ a (before a (pick a i j)); z] | Seed t => [z_ t] end
    | (c_ s | l_ _ s | b_ _ s), Same a =>
        match s with Actual i j => [x_ a (pick a i j)] | Seed t => [z_ t] end
    | o_ _ (Actual i j), (Next a | Same a) => [x_ a (pick a i j)]
    | o_ a (Seed _), _ => [x_ (other a) 0]
    | _, _ => [z] (* at a tag or a private key *)
    end.

  (** E_a, equation (4.2). *)
  Definition E (st : state) : marker * role -> Prop :=
    fun '(u, x) => in_J D m n u /\ In x (support (state_role st)) /\ ~ In u (blocklist st x).
End States.
