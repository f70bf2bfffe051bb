(** Lemmas 4.1 to 4.3: the sets E_a, block by block. *)
From Coq Require Import List NArith Arith Lia Classical_Prop.
From Medvedev Require Import Statement Code.Sets Code.Finite Code.Role Code.Order.
From Medvedev Require Import Code.SupportTable Code.Carrier Code.State.
Import ListNotations.

Section Blocks.
  Context {D : system} {m n : nat} {tau : nat -> nat -> N}.
  Hypothesis legal : tiling D m n tau.
  Local Notation in_J := (in_J D m n).
  Local Notation in_I := (in_I D m n).
  Local Notation λ := (state_role tau).
  Local Notation B := (blocklist m n).
  Local Notation E := (E D m n tau).

  Lemma period_positive a : 0 < pick a m n.
  Proof. destruct a; apply legal. Qed.

  Lemma site_tile s : is_site D m n s -> (tile_at tau s < tiles D)%N.
  Proof. destruct s; [intros []; now apply legal | easy]. Qed.

  Lemma state_mid a : is_mid (λ a) = true.
  Proof. now destruct a. Qed.

  Lemma state_role_of a : in_I a -> role_of D (λ a).
  Proof. destruct a; cbn; auto using site_tile. Qed.

  (** The seeds make λ : I → Mid surjective. *)
  Lemma state_of_role l : role_of D l -> is_mid l = true -> exists a, in_I a /\ λ a = l.
  Proof.
    destruct l as [|a|a|a|a|a|t|a t|a t|a t|g| | | |]; try discriminate; intros Hl _;
      [ exists (p_ a 0) | exists (q_ a 0) | exists (r_ a) | exists (s_ a) | exists (u_ a 0)
      | exists (c_ (Seed t)) | exists (l_ a (Seed t)) | exists (b_ a (Seed t))
      | exists (o_ a (Seed t)) | exists (f_ g) ];
      split; try easy; apply period_positive.
  Qed.

  Lemma blocklist_in_J a x u : in_I a -> In u (B a x) -> in_J u.
  Proof.
    assert (Hbefore : forall a i, i < pick a m n -> before m n a i < pick a m n)
      by (intros ? []; cbn; lia).
    assert (Hpick : forall a i j, i < m /\ j < n -> pick a i j < pick a m n) by now intros [].
    intros Ha. revert u. apply Forall_forall.
    destruct a as [| | | |[]| |? []|? []| |? []], x; cbn in *;
      repeat apply Forall_cons; cbn; auto using period_positive.
  Qed.

  Lemma blocklist_short a x : length (B a x) <= 2.
  Proof. destruct a as [| | | |[]| |? []|? []| |? []], x; cbn; auto. Qed.

  (** Only the mismatch and provider states, whose supports are singletons, fill their blocks. *)
  Lemma blocklist_empty a x : B a x = [] <-> length (support (λ a)) = 1.
  Proof. destruct a as [| | | |[]| |? []|? []| |? []]; try easy; now destruct x. Qed.

  (** Lemma 4.2: as |J| ≥ 4, every supported block has a point besides any given one, ... *)
  Lemma block_populated a x other_than :
    In x (support (λ a)) -> exists u, u <> other_than /\ E a (u, x).
  Proof.
    intro Hx. destruct legal as (Hm & Hn & _).
    destruct (longer_list_escapes [x_ Horizontal 0; x_ Vertical 0; z; z_ (tau 0 0)]
                                  (other_than :: B a x)) as (u & Hu & Hout).
    - repeat constructor; cbn; intuition discriminate.
    - pose proof (blocklist_short a x). cbn [length]. lia.
    - apply not_in_cons in Hout as [Hne Hout]. exists u. repeat split; auto.
      repeat destruct Hu as [<- | Hu]; try easy. now apply legal.
  Qed.

  (** ... so that E_a meets exactly the blocks of its support, ... *)
  Lemma exact_support a x : In x (support (λ a)) <-> exists u, E a (u, x).
  Proof.
    split; [intros (u & _ & H)%(block_populated a x z); eauto | now intros (u & _ & H & _)].
  Qed.

  Lemma state_nonempty a : exists k, E a k.
  Proof. destruct (mid_has_support _ (state_mid a)) as [x [u H]%exact_support]. eauto. Qed.

  (** ... has at least two points, ... *)
  Lemma state_not_singleton a k : ~ E a ⊆ singleton k.
  Proof.
    intro Hsub. destruct (mid_has_support _ (state_mid a)) as [x Hx].
    destruct (block_populated a x (fst k) Hx) as (u & Hne & H%Hsub).
    apply Hne. now rewrite H.
  Qed.

  (** ... and is a proper subset of K. *)
  Lemma state_in_carrier a k : in_I a -> E a k -> In k (carrier D m n).
  Proof.
    destruct k as [u x]. intros Ha%state_role_of (Hu & Hx & _). apply in_carrier.
    destruct (support_levels _ _ Hx). eauto using support_role_of.
  Qed.

  Lemma state_proper a : exists k, In k (carrier D m n) /\ ~ E a k.
  Proof.
    exists (z, Tag match a with p_ b _ | q_ b _ => other b | _ => Horizontal end).
    split; [now apply in_carrier|]. intros (_ & H & _).
    destruct a as [[]|[]| | | | | | | |]; cbn in H; intuition discriminate.
  Qed.

  (** Lemma 4.1. The three cases are the rows of the table (4.4). *)
  Definition block_covered (a b d : state) (x : role) :=
    In x (support (λ a)) /\ incl (B a x) (B d x) \/
    In x (support (λ b)) /\ incl (B b x) (B d x) \/
    In x (support (λ a)) /\ In x (support (λ b)) /\
      forall u, In u (B a x) -> In u (B b x) -> In u (B d x).

  Lemma response_containment a b d :
    in_I a -> in_I b ->
    E d ⊆ E a ∪ E b <-> forall x, In x (support (λ d)) -> block_covered a b d x.
  Proof.
    intros Ha Hb. split.
    - intros Hsub x Hx.
      assert (omitted : forall u, in_J u -> ~ E a (u, x) -> ~ E b (u, x) -> In u (B d x)).
      { intros u Hu Hna Hnb. apply NNPP. intro. now destruct (Hsub (u, x)). }
      pose proof (fun u => blocklist_in_J a x u Ha) as HJa.
      pose proof (fun u => blocklist_in_J b x u Hb) as HJb.
      destruct (classic (In x (support (λ a)))), (classic (In x (support (λ b)))).
      + do 2 right. repeat split; auto. intros u ? ?. apply omitted; [auto | cbn; tauto ..].
      + left. split; [assumption|]. intros u ?. apply omitted; [auto | cbn; tauto ..].
      + right; left. split; [assumption|]. intros u ?. apply omitted; [auto | cbn; tauto ..].
      + apply exact_support in Hx as [u [Hu | Hu]%Hsub]; cbn in Hu; tauto.
    - intros H [u x] (Hu & Hx & Hout). cbn.
      destruct (H x Hx) as [[? Hincl] | [[? Hincl] | (? & ? & Hincl)]]; specialize (Hincl u).
      1-2: tauto.
      destruct (classic (In u (B a x))); tauto.
  Qed.

  (** Lemma 4.3. *)
  Lemma separation a b : in_I a -> in_I b -> E b ⊆ E a -> λ a = λ b.
  Proof.
    intros Ha Hb Hsub.
    assert (blocks : forall x, In x (support (λ b)) ->
                               In x (support (λ a)) /\ incl (B a x) (B b x)).
    { intros x Hx.
      destruct (proj1 (response_containment a a b Ha Ha) (fun k H => or_introl (Hsub k H)) x Hx)
        as [H | [H | (? & _ & H)]]; [exact H | exact H | split; [assumption | intro; auto]]. }
    (* First, the supports must be comparable. *)
    destruct (nested_supports (λ a) (λ b) (state_mid b)) as [Heq | Hnested];
      [intros x Hx; now apply blocks | exact Heq |].
    remember (λ a) as l eqn:El. remember (λ b) as g eqn:Eg.
    destruct Hnested as [l g Hg Hl | c | c | t u].
    - (* Second, E_b would be a whole block, of which E_a omits a point. *)
      subst. destruct (mid_has_support _ (state_mid b)) as [x [_ Hincl]%blocks].
      rewrite (proj2 (blocklist_empty b x) Hg) in Hincl.
      now apply incl_l_nil, blocklist_empty in Hincl.
    - (* Third, z tells a position from a separator. *)
      destruct a; try discriminate. destruct b; try discriminate.
      destruct (blocks (Next c)) as [_ H]; [cbn; auto|].
      specialize (H z). cbn in H. intuition discriminate.
    - destruct a; try discriminate. destruct b; try discriminate.
      destruct (blocks (Same c)) as [_ H]; [cbn; auto|].
      specialize (H z). cbn in H. intuition discriminate.
    - (* Finally, the two same-lists of a cell determine its site. *)
      destruct a as [| | | |s| | | | |]; try discriminate.
      destruct b as [| | | |s'| | | | |]; try discriminate.
      enough (s = s') by congruence.
      destruct (blocks (Same Horizontal)) as [_ Hh]; [cbn; auto|].
      destruct (blocks (Same Vertical)) as [_ Hv]; [cbn; auto|].
      destruct s, s'; destruct (Hh _ (in_eq _ _)) as [Eh | []], (Hv _ (in_eq _ _)) as [Ev | []];
        cbn in Eh, Ev; congruence.
  Qed.
End Blocks.
