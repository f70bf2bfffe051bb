(** A formula with a proof by sets and points is in ML. *)
From Coq Require Import List ZArith FMapPositive Bool Classical_Prop.
From Medvedev Require Import Statement Code.Sets Formula.Forcing.
From Medvedev.Decide Require Import Names Derivation Soundness PointProof Terms.
Import ListNotations.

Section Model.
  Variables (G : names) (T : PositiveMap.t term) (S : PositiveMap.t statement).
  Variables (v : N -> set -> Prop) (K : set) (value : positive -> set).
  Hypotheses (Hv : persistent v) (Hvalue : forall t, successor K (value t)).
  Hypothesis Hfits : forall t d, term_named T t = Some d -> fits G v K value d (value t).

  Notation fails := (fails G v).
  Notation union := (union value).
  Let above := fails_above G v Hv.

  Definition is_true (s : statement) : Prop :=
    match s with Fails i W => fails i (union W) | Inside t W => value t ⊆ union W end.

  Lemma nonempty (W : terms) : is_world W = true -> exists k, union W k.
  Proof. intro H. now apply (union_successor K). Qed.

  Lemma union_one (t : positive) (k : nat) : union [t] k <-> value t k.
  Proof. split; [now intros (u & [<-|[]] & H)|exists t; cbn; auto]. Qed.

  Lemma fails_one (i t : positive) : fails i (union [t]) <-> fails i (value t).
  Proof. split; apply above; try apply union_one; [now apply nonempty|apply Hvalue]. Qed.

  Lemma all_inside_true (V W : terms) : Forall is_true (all_inside V W) -> union V ⊆ union W.
  Proof.
    unfold all_inside. rewrite Forall_map, Forall_forall. intros H k (t & Ht & Hk).
    destruct (existsb (Pos.eqb t) W) eqn:E.
    - apply existsb_exists in E as (u & Hu & <-%Pos.eqb_eq). now exists t.
    - apply (H t); [|easy]. apply filter_In. now rewrite E.
  Qed.

  Lemma point_single (x : positive) : is_point T x = true -> is_single (value x).
  Proof. unfold is_point. destruct (term_named T x) as [[]|] eqn:E; try easy. intro. apply (Hfits _ _ E). Qed.

  Lemma single_least (Y Z : set) : is_single Y -> successor Y Z -> Y ⊆ Z.
  Proof. intros H [[j Hj] HZ] k Hk. now rewrite (H k j Hk (HZ j Hj)). Qed.

  (** a → b fails where some subset forces a and not b. *)
  Lemma fails_implication (i a b : positive) (X : set) :
    look_up G i = Some (NImp a b) ->
    fails i X <-> exists Y, successor X Y /\ ~ fails a Y /\ fails b Y.
  Proof.
    intro E. unfold Terms.fails. rewrite (formula_named_eq _ _ _ E). cbn. split.
    - intro H. apply NNPP. contradict H. intros Y HY Ha. apply NNPP. intro Hb. apply H. now exists Y.
    - intros (Y & HY & Ha%NNPP & Hb) H. auto.
  Qed.

  (** If that subset can only be the whole set, then the whole set forces a. *)
  Lemma least_forces (i a b : positive) (X : set) :
    look_up G i = Some (NImp a b) -> (forall Z, successor X Z -> fails i Z -> X ⊆ Z) ->
    fails i X -> ~ fails a X.
  Proof.
    intros E Hleast (Y & HY & Ha & Hb)%(fails_implication _ _ _ _ E) HX. apply Ha.
    revert HX. apply above; [destruct HY as [[k ?] ?]; eauto|]. apply (Hleast Y HY).
    apply (fails_implication _ _ _ _ E). exists Y. split; [apply successor_refl, HY|easy].
  Qed.

  (** A sequent is true, provided that its worlds are not empty. *)
  Definition is_valid (s : sequent) : Prop :=
    Forall (fun s => is_world (world_of s) = true) (fst s ++ snd s) ->
    Forall is_true (fst s) -> ~ Forall (fun s => ~ is_true s) (snd s).

  Ltac sequent :=
    unfold is_valid; cbn [fst snd map app]; rewrite ?Forall_cons_iff; cbn [is_true world_of].

  Lemma meaning_valid (i : positive) (W : terms) : Forall is_valid (meaning G i W).
  Proof.
    unfold meaning. destruct (look_up G i) as [[| |a b|a b|a b]|] eqn:E; repeat constructor.
    1-7: sequent; unfold Terms.fails; rewrite (formula_named_eq _ _ _ E); cbn; tauto.
    - sequent. intros _ [(Y & [Hk HY] & _ & Hb)%(fails_implication _ _ _ _ E) _] [H _].
      now apply H, (above b _ Y).
    - sequent. intros [HW%nonempty%successor_refl _] [Hb _] (Ha & Hi & _).
      apply Hi, (fails_implication _ _ _ _ E). eauto.
  Qed.

  Lemma choice_valid (t : positive) : Forall is_valid (choice G T t).
  Proof.
    unfold choice. destruct (term_named T t) as [[|i W|u W]|] eqn:E; try apply Hfits in E; cbn in E;
      repeat constructor; try (sequent; rewrite ?fails_one; tauto).
    - destruct (look_up G i) as [[| | | |a b]|] eqn:Ei; repeat constructor.
      sequent. rewrite !fails_one. intros _ (Hi & Ha & _) _. revert Hi Ha.
      apply (least_forces _ _ _ _ Ei), E.
    - sequent. intros _ _ [H _]. apply H. intros k Hk. now apply union_one, E.
  Qed.

  Lemma leastness_true (t i : positive) (W : terms) (Z : set) :
    term_named T t = Some (Least i W) -> successor (value t) Z -> fails (consequent G i) Z ->
    value t ⊆ Z.
  Proof.
    intros (_ & _ & [Hi|Hsingle] & Hleast)%Hfits HZ Hb; [|now apply single_least].
    apply (Hleast Z HZ). unfold consequent in Hb.
    destruct (look_up G i) as [[| | | |a b]|] eqn:E; try easy.
    apply (fails_implication _ _ _ _ E). exists Z. split; [apply successor_refl, HZ|split; [|easy]].
    intro Ha. apply (least_forces _ _ _ _ E Hleast Hi). revert Ha. apply above; apply HZ.
  Qed.

  Lemma sequents_valid (r : rule) : Forall is_valid (sequents G T r).
  Proof.
    destruct r as [i W|i x|i V W|t|t W|t V W|x W|x t|]; cbn [sequents].
    - apply meaning_valid.
    - destruct (look_up G i) as [[| | | |a b]|] eqn:E, (is_point T x) eqn:Hx; repeat constructor.
      sequent. rewrite !fails_one. intros _ (Hi & Ha & _) _. revert Hi Ha.
      apply (least_forces _ _ _ _ E). intros Z HZ _. now apply single_least; [apply point_single|].
    - repeat constructor. sequent. intros [HV%nonempty _] [Hi H] [HW _].
      exact (HW (above i _ _ HV (all_inside_true _ _ H) Hi)).
    - apply choice_valid.
    - destruct (term_named T t) as [[|i V|]|] eqn:E; repeat constructor.
      sequent. intros [HW%nonempty _] [Hb H] [Ht _]. apply Ht, (leastness_true t i V); [easy| |easy].
      split; [easy|]. intros k Hk. now apply union_one, (all_inside_true _ _ H).
    - repeat constructor. sequent. intros _ [HV H] [HW _]. apply HW. eauto using all_inside_true.
    - destruct (is_point T x) eqn:Hx; repeat constructor. sequent. intros _ [HW _] H.
      rewrite Forall_map, Forall_forall in H. destruct (Hvalue x) as [[j Hj] _].
      destruct (HW j Hj) as (t & Ht & Hin). apply (H t Ht). intros k Hk.
      apply union_one. now rewrite (point_single x Hx k j).
    - destruct (is_point T x) eqn:Hx; repeat constructor. sequent. intros _ [Ht _] [H _].
      apply H. intros k Hk. apply union_one, (single_least (value x)); auto using point_single.
      split; [apply Hvalue|]. now intros j Hj%Ht%union_one.
    - constructor.
  Qed.

  Definition is_stated (i : positive) : Prop := exists s, PositiveMap.find i S = Some s /\ is_true s.

  Definition literal_true (l : Z) : Prop :=
    match l with Z0 => False | Zpos i => is_stated i | Zneg i => ~ is_stated i end.

  Notation is_false := (Forall (fun l => ~ literal_true l)).

  (** If a clause is false, then what it denies is true, and what it affirms is not. *)
  Lemma says_false (C : clause) (affirms : bool) (s : statement) :
    is_false C -> says S C affirms s = true ->
    is_world (world_of s) = true /\ if affirms then ~ is_true s else is_true s.
  Proof.
    rewrite Forall_forall. intros HC [HW (l & Hl%HC & H)%existsb_exists]%andb_true_iff. split; [easy|].
    destruct l as [|i|i], affirms; try easy; cbn in Hl; unfold is_stated in Hl;
      destruct (PositiveMap.find i S) as [r|]; try easy; destruct (statement_eq r s) as [->|]; try easy.
    - eauto.
    - now apply NNPP in Hl as (r & [= <-] & ?).
  Qed.

  Definition all_true (earlier : PositiveMap.t clause) : Prop :=
    forall k C, PositiveMap.find k earlier = Some C -> ~ is_false C.

  Lemma follows_true (earlier : PositiveMap.t clause) (C : clause) (r : rule) :
    all_true earlier -> point_follows G T S earlier C r = true -> ~ is_false C.
  Proof.
    intro He. pose proof (sequents_valid r) as Hr. rewrite Forall_forall in Hr.
    destruct r; [..|apply propagation_holds; [intros []; cbn; tauto|exact He]].
    all: intros (s & Hs%Hr & [Hall Hany]%andb_true_iff)%existsb_exists HC.
    all: rewrite forallb_forall in Hall, Hany; apply Hs; rewrite ?Forall_app, !Forall_forall; try split.
    all: first [now intros ? ?%Hall%(says_false _ _ _ HC)|now intros ? ?%Hany%(says_false _ _ _ HC)].
  Qed.

  Lemma concludes_forced (i : positive) (C : clause) :
    (exists k, K k) -> concludes T S i C = true -> ~ is_false C -> ~ fails i K.
  Proof.
    intro Hk. destruct C as [|[| |l] [|]]; try easy. cbn.
    destruct (PositiveMap.find l S) as [[j [|t [|]]|]|] eqn:E; try easy.
    destruct (term_named T t) as [[]|] eqn:Et; try easy. intros <-%Pos.eqb_eq HC Hi.
    apply HC. repeat constructor. intro H. apply H. exists (Fails i [t]). split; [easy|].
    apply fails_one, (above i _ K Hk (Hfits _ _ Et) Hi).
  Qed.

  Lemma ends_in_forced (i k : positive) (earlier : PositiveMap.t clause) (steps : list point_step) :
    (exists k, K k) -> all_true earlier -> ends_in G T S i earlier k steps = true -> ~ fails i K.
  Proof.
    intro Hk. revert earlier k. induction steps as [|[C r] rest IH]; intros earlier k He; [easy|].
    intros [HC%(follows_true _ _ _ He) H]%andb_true_iff. destruct rest.
    - now apply (concludes_forced i C).
    - revert H. apply IH. intros j D. destruct (Pos.eq_dec j k) as [->|].
      + rewrite PositiveMap.gss. now intros [= <-].
      + rewrite PositiveMap.gso by easy. apply He.
  Qed.
End Model.

Theorem proves_shared_sound (definitions : list (formula * formula)) (f : formula) (p : point_proof) :
  proves_shared definitions f p = true -> ML (written_out definitions f).
Proof.
  intros [->%is_named_shared_sound H]%andb_true_iff n v K Hv HK. apply NNPP.
  set (G := numbered 1 (point_formulas p) _) in *. set (T := numbered 1 (point_terms p) _) in *.
  destruct (all_terms_chosen G T v n K Hv HK) as (value & Hvalue & Hfits).
  revert H. apply (ends_in_forced G T _ v K value Hv Hvalue Hfits); [apply HK|].
  intros k C. now rewrite PositiveMap.gempty.
Qed.

Theorem proves_sound (f : formula) (p : point_proof) : proves f p = true -> ML f.
Proof. intros H%proves_shared_sound. now rewrite nothing_defined in H. Qed.
