(** Definition 2.3 (2): P_D is a poset with three levels. *)
From Coq Require Import List.
From Medvedev Require Import Statement Code.Role.
Import ListNotations.

Lemma levels l : l = Root \/ is_mid l = true \/ is_max l = true.
Proof. destruct l; auto. Qed.

Lemma support_levels l x : In x (support l) -> is_mid l = true /\ is_max x = true.
Proof. intro H. destruct l; repeat destruct H as [<- | H]; easy. Qed.

Lemma support_role_of D l x : role_of D l -> In x (support l) -> role_of D x.
Proof. intros Hl H. destruct l; repeat destruct H as [<- | H]; easy. Qed.

(** Every row of the support table is nonempty. *)
Lemma mid_has_support l : is_mid l = true -> exists x, In x (support l).
Proof. destruct l; try discriminate; eexists; now left. Qed.

(** Every Max-point occurs in some row. *)
Lemma max_in_support D x :
  role_of D x -> is_max x = true -> exists l, role_of D l /\ In x (support l).
Proof.
  destruct x as [| | | | | | | | | | |a|a|a|g]; try discriminate; intros Hx _.
  1-3: exists (Position a); cbn; auto.
  exists (Key g). cbn; auto.
Qed.

Lemma below_root l : below Root l.
Proof. now left. Qed.

Lemma below_refl l : below l l.
Proof. right; now left. Qed.

Lemma below_support l x : In x (support l) -> below l x.
Proof. now do 2 right. Qed.

Lemma max_below x g : is_max x = true -> below x g -> x = g.
Proof. intros Hx [-> | [E | H]]; [discriminate | exact E | now destruct x]. Qed.

Lemma below_trans l g d : below l g -> below g d -> below l d.
Proof.
  intros [-> | [-> | Hg]] H; [apply below_root | exact H |].
  rewrite <- (max_below g d (proj2 (support_levels l g Hg)) H). now apply below_support.
Qed.

Lemma below_antisym l g : below l g -> below g l -> l = g.
Proof.
  intros [-> | [E | [_ Hg]%support_levels]] H; [| exact E | symmetry; now apply max_below].
  now destruct H as [H | [H | [_ H]%support_levels]].
Qed.

(** Distinct Mid-points are incomparable. *)
Lemma mid_below_mid l g : is_mid l = true -> is_mid g = true -> below l g -> l = g.
Proof.
  intros Hl Hg [-> | [E | [_ H]%support_levels]]; [discriminate | exact E | now destruct g].
Qed.

Lemma mid_below_max l x : is_mid l = true -> is_max x = true -> below l x -> In x (support l).
Proof. intros Hl Hx [-> | [-> | H]]; [discriminate | now destruct x | exact H]. Qed.

(** Only the Max-points are maximal. *)
Lemma below_some_max D l : role_of D l -> exists x, role_of D x /\ is_max x = true /\ below l x.
Proof.
  intro Hl. destruct (levels l) as [-> | [[x Hx]%mid_has_support | Hmax]].
  - exists (Tag Horizontal). repeat split. apply below_root.
  - exists x. destruct (support_levels l x Hx). eauto using support_role_of, below_support.
  - exists l. auto using below_refl.
Qed.
