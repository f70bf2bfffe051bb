(** Sets are predicates. Two sets with the same elements are related by [≡], so that no axiom of
    extensionality is needed. *)

Notation "X ⊆ Y" := (forall k, X k -> Y k) (at level 70, only parsing).

Notation "X ≡ Y" := (X ⊆ Y /\ Y ⊆ X) (at level 70, only parsing).

Notation "X ∪ Y" := (fun k => X k \/ Y k) (at level 50, only parsing).

Definition singleton {point} (k : point) : point -> Prop := eq k.

(** {0, ..., n-1}. *)
Definition first (n : nat) : nat -> Prop := fun k => k < n.
