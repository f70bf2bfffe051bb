(** Definition 2.3 (1) and (2): the points of the poset P_D, and their order. *)
From Coq Require Import List NArith Bool.
From Medvedev Require Import Statement.
Import ListNotations.

Inductive axis := Horizontal | Vertical.

Definition other (a : axis) := match a with Horizontal => Vertical | Vertical => Horizontal end.

(** The Mid-roles G that have a private key. *)
Inductive keyed := OfStep (a : axis) | OfSource (a : axis) (t : N) | OfCandidate (a : axis) (t : N).

Inductive role :=
| Root
| Position (a : axis)  (* Column or Row *)
| Separator (a : axis) (* ColumnSep or RowSep *)
| NotNext (a : axis)
| NotSame (a : axis)
| Step (a : axis)      (* ColStep or RowStep *)
| Cell (t : N)
| Source (a : axis) (t : N)
| Candidate (a : axis) (t : N)
| Expected (a : axis) (t : N)
| Key (g : keyed)      (* the provider of G *)
| Same (a : axis)
| Next (a : axis)
| Tag (a : axis)
| Kappa (g : keyed).   (* the private key of G *)

Definition is_max (l : role) :=
  match l with Same _ | Next _ | Tag _ | Kappa _ => true | _ => false end.

Definition is_mid (l : role) := match l with Root => false | _ => negb (is_max l) end.

(** Max(λ), the Max-points above a Mid-role. Other roles have no support. *)
Definition support (l : role) : list role :=
  match l with
  | Position a | Separator a => [Same a; Next a; Tag a]
  | NotNext a     => [Next a]
  | NotSame a     => [Same a]
  | Cell _        => [Same Horizontal; Next Horizontal; Same Vertical; Next Vertical]
  | Source a t    => [Same a; Same (other a); Kappa (OfSource a t)]
  | Candidate a t => [Next a; Same (other a); Kappa (OfCandidate a t)]
  | Step a        => [Same a; Next a; Kappa (OfStep a)]
  | Expected a t  => [Next a; Same (other a); Kappa (OfSource a t); Kappa (OfStep a)]
  | Key g         => [Kappa g]
  | Root | Same _ | Next _ | Tag _ | Kappa _ => []
  end.

(** The order: [below l g] says that λ ≤ γ, that is, γ is in the upset ↑λ. *)
Definition below (l g : role) := l = Root \/ l = g \/ In g (support l).

(** The tile that a role names, if it names one. *)
Definition tile_of (l : role) : option N :=
  match l with
  | Cell t | Source _ t | Candidate _ t | Expected _ t
  | Key (OfSource _ t | OfCandidate _ t) | Kappa (OfSource _ t | OfCandidate _ t) => Some t
  | _ => None
  end.

(** λ is a point of P_D: it names no tile outside T. *)
Definition role_of (D : system) (l : role) :=
  match tile_of l with Some t => (t < tiles D)%N | None => True end.

(** * Equality and the order are decidable *)

Definition axis_eq_dec (a b : axis) : {a = b} + {a <> b}.
Proof. decide equality. Defined.

Definition keyed_eq_dec (g h : keyed) : {g = h} + {g <> h}.
Proof. decide equality; (apply axis_eq_dec || apply N.eq_dec). Defined.

Definition role_eq_dec (l g : role) : {l = g} + {l <> g}.
Proof. decide equality; (apply axis_eq_dec || apply N.eq_dec || apply keyed_eq_dec). Defined.

Definition below_dec (l g : role) : {below l g} + {~ below l g}.
Proof.
  unfold below.
  destruct (role_eq_dec l Root); [left; tauto|].
  destruct (role_eq_dec l g); [left; tauto|].
  destruct (in_dec role_eq_dec g (support l)); [left|right]; tauto.
Defined.
