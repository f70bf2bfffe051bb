(** Fact 2.5 to Proposition 2.9: what the sets of a realization, and its responses, are made of. *)
From Coq Require Import List.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Order Code.Demand.
From Medvedev Require Import Code.Realization Code.SupportTable.
Import ListNotations.

(** The two supports of a demand omit one of the step keys. *)
Lemma demand_omits_key D l g :
  demand D l g -> exists a, ~ In (Kappa (OfStep a)) (support l ++ support g).
Proof.
  intros [a | a | | a t _ | a t _ | a | a t _ | a t u _ _ _];
    [| | pose (a := Horizontal) | ..]; exists (other a); destruct a; cbn; intuition discriminate.
Qed.

Section Responses.
  Context {point : Type} {D : system} {K : point -> Prop} {bears : (point -> Prop) -> role -> Prop}.
  Hypothesis R : realization D K bears.
  Implicit Types X Y Z : point -> Prop.
  Local Notation part := (part bears).

  (** Fact 2.5. *)
  Fact parts_of_union X Y Z x : Z ⊆ X ∪ Y -> part Z x ⊆ part X x ∪ part Y x.
  Proof. intros H k [[Hk | Hk]%H Hx]; [left | right]; now split. Qed.

  (** Corollary 2.7. *)
  Corollary every_role_occurs l : role_of D l -> exists X, bears X l.
  Proof. intro Hl. destruct (H1_a R l (H0_root R) Hl (below_root l)) as (X & _ & H). eauto. Qed.

  Corollary one_role X l g : bears X l -> bears X g -> l = g.
  Proof. intros Hl Hg. apply below_antisym; eapply (H1_b R); eauto. Qed.

  Lemma element_role X l k :
    bears X l -> X k -> exists x, is_max x = true /\ below l x /\ part X x k.
  Proof.
    intros HX Hk. destruct (H0_singleton R k (bears_carrier R HX k Hk)) as (x & Hmax & Hx).
    exists x. repeat split; auto. apply (H1_b R HX Hx). now intros ? <-.
  Qed.

  (** Lemma 2.6 (a). *)
  Lemma max_set_elements X x : bears X x -> is_max x = true -> X ⊆ part X x.
  Proof.
    intros HX Hmax k Hk. now destruct (element_role X x k HX Hk) as (y & _ & ->%max_below & H).
  Qed.

  (** Lemma 2.6 (b): the singleton roles in a set with a Mid-role are in its support, ... *)
  Lemma mid_set_elements X l k :
    bears X l -> is_mid l = true -> X k -> exists x, In x (support l) /\ part X x k.
  Proof.
    intros HX Hmid Hk. destruct (element_role X l k HX Hk) as (x & Hmax & Hx & H).
    eauto using mid_below_max.
  Qed.

  Lemma part_in_support X l x k : bears X l -> is_mid l = true -> part X x k -> In x (support l).
  Proof.
    intros HX Hmid [Hk Hx]. destruct (mid_set_elements X l k HX Hmid Hk) as (y & H & _ & Hy).
    now rewrite (one_role _ x y Hx Hy).
  Qed.

  (** ... and every Max-point above the role occurs. *)
  Lemma part_nonempty X l x :
    bears X l -> role_of D x -> is_max x = true -> below l x -> exists k, part X x k.
  Proof.
    intros HX Hx Hmax Hlx. destruct (H1_a R x HX Hx Hlx) as (Y & HYX & HY).
    destruct (bears_nonempty R HY) as [k Hk]. exists k.
    split; [auto | now apply (max_set_elements Y)].
  Qed.

  (** Lemma 2.6 (c). *)
  Lemma mid_sets_apart X Y l g :
    bears X l -> bears Y g -> is_mid l = true -> is_mid g = true -> l <> g -> ~ Y ⊆ X.
  Proof. intros HX HY Hl Hg Hne H. now apply Hne, mid_below_mid, (H1_b R HX HY). Qed.

  (** A response meets each input, or else it would lie in the other. *)
  Local Lemma response_meets X Y Z l g d :
    bears X l -> bears Y g -> bears Z d -> is_mid l = true -> is_mid d = true ->
    Z ⊆ X ∪ Y -> ~ below g d -> meets (support d) (support l).
  Proof.
    intros HX HY HZ Hl Hd Hsub Hlegal. apply Exists_exists.
    destruct (Exists_dec (fun x => In x (support l)) (support d)) as [H | Hmiss];
      [intro; apply in_dec, role_eq_dec | exact H |].
    destruct Hlegal. apply (H1_b R HY HZ). intros k Hk.
    destruct (Hsub k Hk) as [HXk | HYk]; [|exact HYk].
    destruct (mid_set_elements Z d k HZ Hd Hk) as (x & Hx & _ & Hkx).
    destruct Hmiss. apply Exists_exists. exists x.
    split; [exact Hx | now apply (part_in_support X l x k)].
  Qed.

  (** Lemma 2.8: every response has an admissible role. *)
  Lemma response_test X Y Z l g d :
    demand D l g -> bears X l -> bears Y g ->
    Z ⊆ X ∪ Y -> bears Z d -> ~ below l d -> ~ below g d -> admissible l g d.
  Proof.
    intros Hdemand HX HY Hsub HZ Hld Hgd. destruct (demand_mid D l g Hdemand) as [Hl Hg].
    assert (supplied : forall x, role_of D x -> is_max x = true -> below d x ->
                                 In x (support l ++ support g)).
    { intros x Hx Hmax Hdx. destruct (part_nonempty Z d x HZ Hx Hmax Hdx) as [k Hk].
      apply in_or_app.
      destruct (parts_of_union X Y Z x Hsub k Hk); eauto using part_in_support. }
    pose proof (bears_role R HZ) as Hrole.
    assert (Hd : is_mid d = true).
    { destruct (levels d) as [-> | [Hmid | Hmax]]; [exfalso | exact Hmid | exfalso].
      - destruct (demand_omits_key D l g Hdemand) as [a []]. now apply supplied, below_root.
      - destruct (in_app_or _ _ _ (supplied d Hrole Hmax (below_refl d)));
          auto using below_support. }
    repeat split.
    - exact Hd.
    - intros ->. apply Hld, below_refl.
    - intros ->. apply Hgd, below_refl.
    - intros x Hx. destruct (support_levels d x Hx).
      eauto using support_role_of, below_support.
    - now apply (response_meets X Y Z l g d).
    - apply (response_meets Y X Z g l d); auto. intros k []%Hsub; auto.
  Qed.

  (** Resp(X, Y), in the form that section 3 uses. Its role is in the table (Proposition 2.9), and
      each of its parts comes from an input that supports that part (Fact 2.5). *)
  Proposition forced_response X Y l g :
    demand D l g -> bears X l -> bears Y g ->
    exists Z d, bears Z d /\ response_table l g d /\
      forall x k, part Z x k -> In x (support l) /\ part X x k \/ In x (support g) /\ part Y x k.
  Proof.
    intros Hdemand HX HY. destruct (demand_mid D l g Hdemand) as [Hl Hg].
    destruct (H2 R Hdemand X Y HX HY) as (Z & d & Hsub & HZ & Hld & Hgd).
    exists Z, d. split; [exact HZ | split].
    - now apply (admissible_table D), (response_test X Y Z).
    - intros x k Hk. destruct (parts_of_union X Y Z x Hsub k Hk); eauto using part_in_support.
  Qed.
End Responses.
