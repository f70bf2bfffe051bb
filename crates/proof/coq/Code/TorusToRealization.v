(** Section 4. Theorem 4.5: if D tiles the m by n torus, then WM(D) has a realization on
    (m + n + |T| + 1)(4|T| + 8) points. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Order Code.Demand Code.Realization.
From Medvedev Require Import Code.Lifting Code.Carrier Code.State Code.Blocks Code.ResponseFunction.

Section Construction.
  Variables (D : system) (m n : nat) (tau : nat -> nat -> N).
  Hypothesis legal : tiling D m n tau.
  Implicit Types X Y : marker * role -> Prop.
  Local Notation in_I := (in_I D m n).
  Local Notation λ := (state_role tau).
  Local Notation E := (E D m n tau).

  Let K k := In k (carrier D m n).

  (** The three kinds of assigned set. *)
  Inductive assigned X : role -> Prop :=
  | the_carrier : X ≡ K -> assigned X Root
  | a_singleton u x : K (u, x) -> X ≡ singleton (u, x) -> assigned X x
  | a_state a : in_I a -> X ≡ E a -> assigned X (λ a).

  Lemma z_in_carrier x : role_of D x -> is_max x = true -> K (z, x).
  Proof. intros. now apply in_carrier. Qed.

  Lemma singleton_inside X u x :
    K (u, x) -> X (u, x) -> exists Y, Y ⊆ X /\ assigned Y x.
  Proof.
    intros HK HX. exists (singleton (u, x)). split; [now intros ? <- | now apply (a_singleton _ u)].
  Qed.

  Lemma assigned_carrier X l : assigned X l -> X ⊆ K.
  Proof.
    intros [[H _] | u x HK [H _] | a Ha [H _]] k Hk%H;
      [exact Hk | now destruct Hk | now apply (state_in_carrier legal a)].
  Qed.

  Lemma assigned_H1_a X l g :
    assigned X l -> role_of D g -> below l g -> exists Y, Y ⊆ X /\ assigned Y g.
  Proof.
    intros HX Hg Hlg. destruct (role_eq_dec l g) as [<- | Hne]; [now exists X|].
    destruct HX as [[_ H] | u x HK _ | a Ha [_ H]].
    - (* K contains a state of every Mid-role, and a singleton of every Max-role. *)
      destruct (levels g) as [-> | [Hmid | Hmax]]; [easy | |].
      + destruct (state_of_role legal g Hg Hmid) as (a & Ha & <-). exists (E a).
        split; [intros k Hk; now apply H, (state_in_carrier legal a) | now apply a_state].
      + apply (singleton_inside X z); auto using z_in_carrier.
    - apply in_carrier in HK. destruct Hne. now apply max_below.
    - (* The populated blocks of E_a supply the singletons. *)
      destruct Hlg as [Hroot | [Heq | [u Hu]%(exact_support legal)]]; [now destruct a | easy |].
      apply (singleton_inside X u); [now apply (state_in_carrier legal a) | auto].
  Qed.

  Lemma assigned_H1_b X Y l g : assigned X l -> assigned Y g -> Y ⊆ X -> below l g.
  Proof.
    intros [_ | u x _ [HX _] | a Ha [HX _]]; [intros; apply below_root | ..];
      intros [[_ HY] | w y _ [_ HY] | b Hb [_ HY]] Hsub;
      pose proof (fun k Hk => HX k (Hsub k (HY k Hk))) as H; unfold singleton in H.
    - (* A singleton contains only itself. *)
      pose proof (H _ (z_in_carrier (Tag Horizontal) I eq_refl)).
      pose proof (H _ (z_in_carrier (Tag Vertical) I eq_refl)). congruence.
    - injection (H _ eq_refl) as _ ->. apply below_refl.
    - destruct (state_not_singleton legal b _ H).
    - (* E_a is proper, has only the singletons of its support, and is separated. *)
      destruct (@state_proper D m n tau a) as (k & Hk & []). auto.
    - apply below_support, (H _ eq_refl).
    - rewrite (separation legal a b Ha Hb H). apply below_refl.
  Qed.

  (** Proposition 4.4. *)
  Proposition assigning_roles : assignment D K assigned.
  Proof.
    split.
    - intros X l [[_ H] | u x _ [_ H] | a _ [_ H]].
      + exists (z, Tag Horizontal). now apply H, z_in_carrier.
      + exists (u, x). now apply H.
      + destruct (state_nonempty legal a). eauto.
    - exact assigned_carrier.
    - intros X l [_ | u x HK%in_carrier _ | a Ha _];
        [exact I | apply HK | now apply (state_role_of legal)].
    - intros X Y l [[] | u x HK [] | a Ha []] [];
        [apply the_carrier | apply (a_singleton _ u) | apply a_state]; auto.
    - now apply the_carrier.
    - intros [u x] HK. exists x. split; [now apply in_carrier in HK | now apply (a_singleton _ u)].
    - exact assigned_H1_a.
    - exact assigned_H1_b.
  Qed.

  (** Only the sets E_a carry Mid-roles. *)
  Lemma mid_is_state X l :
    assigned X l -> is_mid l = true -> exists a, in_I a /\ l = λ a /\ E a ⊆ X.
  Proof.
    intros [_ | u x (_ & _ & Hmax)%in_carrier _ | a Ha [_ H]] Hmid;
      [discriminate | now destruct x | eauto].
  Qed.

  Lemma assigned_H2 l g : demand D l g -> responds assigned l g.
  Proof.
    intros Hdemand X Y HX HY. destruct (demand_mid D l g Hdemand) as [Hl Hg].
    destruct (mid_is_state X l HX Hl) as (a & Ha & -> & HaX).
    destruct (mid_is_state Y g HY Hg) as (b & Hb & -> & HbY).
    destruct (rho_answers legal a b Ha Hb Hdemand) as (Hd & Had & Hbd & Hblocks).
    set (d := rho a b) in *.
    rewrite Forall_forall, <- (response_containment legal) in Hblocks by assumption.
    exists (E d), (λ d). repeat split.
    - intros k []%Hblocks; auto.
    - now apply a_state.
    - contradict Had. auto using mid_below_mid, state_mid.
    - contradict Hbd. auto using mid_below_mid, state_mid.
  Qed.

  (** Theorem 4.5, on K = J × Max. *)
  Theorem compressed_construction : realization D K assigned.
  Proof. exact (Build_realization _ _ _ assigning_roles assigned_H2). Qed.
End Construction.

(** Theorem 4.5, with the points numbered. *)
Theorem torus_to_realization D m n tau :
  tiling D m n tau -> realizable_on D (first (carrier_size D m n)).
Proof.
  intro legal. rewrite <- carrier_length. apply realizable_numbered.
  eexists. exact (compressed_construction D m n tau legal).
Qed.
