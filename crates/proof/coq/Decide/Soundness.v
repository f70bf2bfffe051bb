(** A formula with a derivation is in ML. *)
From Coq Require Import List ZArith FMapPositive Bool Classical_Prop.
From Medvedev Require Import Statement Formula.Forcing.
From Medvedev.Decide Require Import Names Union Derivation.
Import ListNotations.

Lemma has_In (C : clause) (l : Z) : has C l = true <-> In l C.
Proof.
  unfold has. rewrite existsb_exists. setoid_rewrite Z.eqb_eq. split; [now intros (? & ? & ->)|eauto].
Qed.

Lemma lacks_add (F : PositiveMap.t unit) (l m : Z) :
  lacks (add m F) l = false -> m = l \/ lacks F l = false.
Proof.
  unfold lacks, add. destruct (Z.eq_dec m l); [auto|].
  rewrite PositiveMap.gso; [auto|]. destruct l, m; cbn; congruence.
Qed.

Lemma lacks_clause (C : clause) (l : Z) :
  lacks (fold_right add (PositiveMap.empty unit) C) l = false -> In l C.
Proof.
  induction C as [|m C IH]; cbn [fold_right In]; [|intros []%lacks_add; auto].
  unfold lacks. now rewrite PositiveMap.gempty.
Qed.

(** Propagation is sound whatever the literals say, so long as none is true with its negation. *)
Lemma propagation_holds (is_true : Z -> Prop) (earlier : PositiveMap.t clause) (hints : list positive)
  (C : clause) :
  (forall l, is_true l -> ~ is_true (- l)%Z) ->
  (forall k D, PositiveMap.find k earlier = Some D -> ~ Forall (fun l => ~ is_true l) D) ->
  propagates earlier (fold_right add (PositiveMap.empty unit) C) hints = true ->
  ~ Forall (fun l => ~ is_true l) C.
Proof.
  intros Hneg He H HC. rewrite Forall_forall in HC.
  assert (HF := fun l Hl => HC l (lacks_clause C l Hl)). revert H HF.
  generalize (fold_right add (PositiveMap.empty unit) C) as F.
  induction hints as [|k hints IH]; intros F H HF; [easy|]. cbn in H.
  destruct (PositiveMap.find k earlier) as [D|] eqn:E; [cbn in H|easy].
  apply (He k D E), Forall_forall. intros l Hl Htrue.
  assert (left : In l (filter (lacks F) D)).
  { apply filter_In. split; [easy|]. apply not_false_is_true. intro. now apply (HF l). }
  destruct (filter (lacks F) D) as [|m [|]]; try easy. destruct left as [->|[]].
  apply (IH _ H). intros m [<-|]%lacks_add; auto.
Qed.

Section Model.
  Variables (G : names) (v : N -> set -> Prop).
  Hypothesis Hv : persistent v.

  Definition true_at (X : set) (l : Z) : Prop :=
    match l with
    | Z0 => False
    | Zpos i => forces v X (formula_named G i)
    | Zneg i => ~ forces v X (formula_named G i)
    end.

  (** At no world are all the literals false. *)
  Definition holds (C : clause) : Prop :=
    forall X : set, (exists k, X k) -> ~ Forall (fun l => ~ true_at X l) C.

  Definition all_hold (earlier : PositiveMap.t clause) : Prop :=
    forall k C, PositiveMap.find k earlier = Some C -> holds C.

  Lemma defining_holds (i : positive) : Forall holds (defining_clauses G i).
  Proof.
    unfold defining_clauses. destruct (look_up G i) as [[| |a b|a b|a b]|] eqn:E; repeat constructor;
      intros X HX%successor_refl; rewrite !Forall_cons_iff; cbn [true_at];
      rewrite (formula_named_eq _ _ _ E); cbn; try tauto.
    - firstorder.
    - intros (H & Hb%NNPP & _). eauto using forces_persistent.
  Qed.

  Lemma implication_holds (C D : clause) (i a b : positive) :
    look_up G i = Some (NImp a b) -> holds D -> In (Zpos i) C ->
    (forall l, In l D -> In l [Zneg a; Zpos b] \/ (l < 0)%Z /\ In l C) -> holds C.
  Proof.
    intros E HD Hi Hside X _ HC. rewrite Forall_forall in HC. apply (HC _ Hi).
    cbn. rewrite (formula_named_eq _ _ _ E). intros Y HY Ha. apply NNPP. intro Hb.
    apply (HD Y (proj1 HY)), Forall_forall. intros l [[<-|[<-|[]]]|[Hl H%HC]]%Hside; auto.
    destruct l; try easy. apply NNPP in H. cbn. eauto using forces_persistent.
  Qed.

  Lemma union_holds (X : set) (i : positive) : is_su G i = true -> true_at X (Zpos i).
  Proof.
    unfold is_su. destruct (operands G (snd _)) as [pr qs], (operands G pr), (operands G qs).
    intro H. eapply is_named_sound in H; [|intro; reflexivity].
    unfold true_at. rewrite <- H. now apply su_forced.
  Qed.

  Lemma follows_holds (earlier : PositiveMap.t clause) (C : clause) (r : reason) :
    all_hold earlier -> follows G earlier C r = true -> holds C.
  Proof.
    intro He. destruct r as [i|hints|i from|i]; unfold follows.
    - intros (D & HD & H)%existsb_exists X HX HC. rewrite forallb_forall in H.
      apply (proj1 (Forall_forall _ _) (defining_holds i) D HD X HX).
      rewrite Forall_forall in *. now intros l ?%H%has_In%HC.
    - intros H X HX. revert H. apply propagation_holds; [intros []; cbn; tauto|].
      intros k D E. exact (He k D E X HX).
    - destruct (look_up G i) as [[| | | |a b]|] eqn:E, (PositiveMap.find from earlier) as [D|] eqn:ED;
        try discriminate.
      rewrite andb_true_iff, forallb_forall, has_In. intros [Hi H].
      apply (implication_holds C D i a b E (He _ _ ED) Hi). intros l Hl%H.
      now rewrite orb_true_iff, andb_true_iff, !has_In, Z.ltb_lt in Hl.
    - intros [Hi%has_In H]%andb_true_iff X _ HC. rewrite Forall_forall in HC.
      exact (HC _ Hi (union_holds X i H)).
  Qed.

  Lemma leads_to_forced (X : set) (i k : positive) (earlier : PositiveMap.t clause)
    (steps : list step) :
    (exists k, X k) -> all_hold earlier -> leads_to G i earlier k steps = true -> true_at X (Zpos i).
  Proof.
    intro HX. revert earlier k. induction steps as [|[C r] rest IH]; intros earlier k He; [easy|].
    intros [HC%(follows_holds _ _ _ He) H]%andb_true_iff. destruct rest.
    - apply NNPP. intro Hi. apply (HC X HX), Forall_forall. rewrite forallb_forall in H.
      now intros l <-%H%Z.eqb_eq.
    - revert H. apply IH. intros j D. destruct (Pos.eq_dec j k) as [->|].
      + rewrite PositiveMap.gss. now intros [= <-].
      + rewrite PositiveMap.gso by easy. apply He.
  Qed.
End Model.

Theorem derives_shared_sound (definitions : list (formula * formula)) (f : formula) (d : derivation) :
  derives_shared definitions f d = true -> ML (written_out definitions f).
Proof.
  intros [->%is_named_shared_sound H]%andb_true_iff n v X Hv [HX _].
  revert H. apply (leads_to_forced _ v Hv X); [easy|]. intros k C. now rewrite PositiveMap.gempty.
Qed.

Lemma nothing_defined (f : formula) : written_out [] f = f.
Proof. unfold written_out. induction f; cbn in *; congruence. Qed.

Theorem derives_sound (f : formula) (d : derivation) : derives f d = true -> ML f.
Proof. intros H%derives_shared_sound. now rewrite nothing_defined in H. Qed.
