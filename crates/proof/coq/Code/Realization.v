(** Definition 2.4: a realization of WM(D). *)
From Medvedev Require Import Statement Code.Sets Code.Role Code.Demand.

Section Realization.
  Context {point : Type}.
  Implicit Types X Y Z : point -> Prop.
  Variable D : system.
  Variable K : point -> Prop.

  (** [bears X l] says that role(X) = λ. That a set has only one role follows from (H1)(b): see
      Corollary 2.7. *)
  Variable bears : (point -> Prop) -> role -> Prop.

  (** A partial function from the nonempty subsets of K to P_D that satisfies (H0) and (H1). *)
  Record assignment : Prop := {
    bears_nonempty : forall X l, bears X l -> exists k, X k;
    bears_carrier : forall X l, bears X l -> X ⊆ K;
    bears_role : forall X l, bears X l -> role_of D l;
    bears_same : forall X Y l, bears X l -> X ≡ Y -> bears Y l;
    H0_root : bears K Root;
    H0_singleton : forall k, K k -> exists x, is_max x = true /\ bears (singleton k) x;
    H1_a : forall X l g, bears X l -> role_of D g -> below l g -> exists Y, Y ⊆ X /\ bears Y g;
    H1_b : forall X Y l g, bears X l -> bears Y g -> Y ⊆ X -> below l g
  }.

  (** (H2) for the pair {λ, γ}. *)
  Definition responds (l g : role) :=
    forall X Y, bears X l -> bears Y g ->
    exists Z d, Z ⊆ X ∪ Y /\ bears Z d /\ ~ below l d /\ ~ below g d.

  Record realization : Prop := {
    H0_H1 :> assignment;
    H2 : forall l g, demand D l g -> responds l g
  }.

  (** X[χ]: the elements of X whose singletons have the role χ. *)
  Definition part (X : point -> Prop) (x : role) := fun k => X k /\ bears (singleton k) x.
End Realization.

Arguments bears_nonempty {point D K bears} _ {X l}.
Arguments bears_carrier {point D K bears} _ {X l}.
Arguments bears_role {point D K bears} _ {X l}.
Arguments bears_same {point D K bears} _ {X Y l}.
Arguments H0_root {point D K bears}.
Arguments H0_singleton {point D K bears}.
Arguments H1_a {point D K bears} _ {X l} g.
Arguments H1_b {point D K bears} _ {X Y l g}.
Arguments H2 {point D K bears} _ {l g}.

Definition realizable_on {point} (D : system) (K : point -> Prop) :=
  exists bears, realization D K bears.

(** WM(D) has a finite realization. The points of any finite carrier can be numbered: see
    [realizable_numbered] in Lifting.v. *)
Definition realizable (D : system) := exists n, realizable_on D (first n).
