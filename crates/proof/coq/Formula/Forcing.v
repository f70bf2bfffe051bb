(** Section 2 and the opening of section 5: finite conjunctions, and the first facts on forcing. *)
From Coq Require Import List.
From Medvedev Require Import Statement.
Import ListNotations.

Definition Not (f : formula) := Imp f Bot.

Definition Top := Imp Bot Bot.

Fixpoint conjunction (fs : list formula) : formula :=
  match fs with [] => Top | [f] => f | f :: fs => And f (conjunction fs) end.

Lemma forces_conjunction v X fs :
  forces v X (conjunction fs) <-> forall f, In f fs -> forces v X f.
Proof.
  rewrite <- Forall_forall. induction fs as [|f [|g fs] IH].
  - split; cbn; auto.
  - rewrite Forall_cons_iff. cbn. intuition.
  - rewrite Forall_cons_iff, <- IH. reflexivity.
Qed.

(** Opens an implication between large formulas, which Coq would otherwise compute. *)
Lemma forces_Imp v X a b :
  forces v X (Imp a b) <-> forall Y, successor X Y -> forces v Y a -> forces v Y b.
Proof. reflexivity. Qed.

Lemma successor_refl (X : set) : (exists k, X k) -> successor X X.
Proof. now split. Qed.

Lemma successor_trans X Y Z : successor X Y -> successor Y Z -> successor X Z.
Proof. intros [_ HY] [Hk HZ]. split; auto. Qed.

(** Persistence passes from the variables to every formula. *)
Lemma forces_persistent v f X Y : persistent v -> forces v X f -> successor X Y -> forces v Y f.
Proof.
  intros Hv H HY. induction f; cbn in *; try tauto; eauto using successor_trans.
Qed.
