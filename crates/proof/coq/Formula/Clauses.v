(** What it means to force A_λ and Γ, with no list in sight. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Code.Role Code.Numbering Code.Demand.
From Medvedev Require Import Formula.Forcing Formula.Alpha.
Import ListNotations.

Lemma outside_spec ls d : outside ls d = true <-> forall l, In l ls -> ~ below l d.
Proof.
  unfold outside. rewrite forallb_forall.
  split; intros H l Hl; specialize (H l Hl); now destruct (below_dec l d).
Qed.

Lemma forces_A D v X ls :
  forces v X (A D ls) <->
  forall d, role_of D d -> (forall l, In l ls -> ~ below l d) -> forces v X (e D d).
Proof.
  unfold A. rewrite forces_conjunction. split.
  - intros H d Hd Hout. apply H, in_map, filter_In. now rewrite in_roles, outside_spec.
  - intros H f (d & <- & [Hd%in_roles Hout]%filter_In)%in_map_iff.
    now apply H, outside_spec.
Qed.

(** The conjuncts of Γ. *)
Inductive clause (D : system) : formula -> Prop :=
| Clause_N : clause D (Not (A D []))
| Clause_O_root l : role_of D l -> is_mid l = true -> clause D (Imp (e D l) (e D Root))
| Clause_O_support l x : role_of D l -> In x (support l) -> clause D (Imp (e D x) (e D l))
| Clause_B l : role_of D l -> l <> Root -> clause D (Imp (Imp (A D [l]) (e D l)) (e D l))
| Clause_S l g : demand D l g -> clause D (Imp (A D [l; g]) (Or (e D l) (e D g))).

Local Lemma in_cons_iff {T} (x y : T) l : In x (y :: l) <-> y = x \/ In x l.
Proof. reflexivity. Qed.

Lemma in_clauses D f : In f (clauses D) <-> clause D f.
Proof.
  unfold clauses, clauses_O, clauses_B, clauses_S.
  rewrite in_cons_iff, !in_app_iff, in_flat_map, !in_map_iff. split.
  - intros [<- | [(l & Hl & Hf) | [(l & <- & Hl) | ([l g] & <- & Hd%in_demands)]]].
    + constructor.
    + apply filter_In in Hl as [Hl%in_roles Hmid].
      destruct Hf as [<- | (x & <- & Hx)%in_map_iff];
        [now apply Clause_O_root | now apply Clause_O_support].
    + apply in_remove in Hl as [Hl%in_roles Hroot]. now constructor.
    + now constructor.
  - intros [ | l Hl Hmid | l x Hl Hx | l Hl Hroot | l g Hd].
    + now left.
    + right; left. exists l. rewrite filter_In, in_roles. auto using in_eq.
    + right; left. exists l. rewrite filter_In, in_roles. split.
      * split; [exact Hl | now destruct l].
      * right. apply in_map_iff. eauto.
    + do 2 right; left. exists l. split; [reflexivity|]. now apply in_in_remove, in_roles.
    + do 3 right. exists (l, g). now rewrite in_demands.
Qed.

Lemma forces_Gamma D v X : forces v X (Gamma D) <-> forall f, clause D f -> forces v X f.
Proof. unfold Gamma. rewrite forces_conjunction. now setoid_rewrite in_clauses. Qed.
