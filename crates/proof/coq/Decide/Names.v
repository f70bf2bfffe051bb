(** A derivation names its formulas by the numbers from 1 on, so that each is written once. *)
From Coq Require Import List NArith FMapPositive Bool Lia.
From Medvedev Require Import Statement.
Import ListNotations.
Local Open Scope positive_scope.

(** A formula, by its connective and the names of its operands. *)
Inductive named :=
| NVar (p : N)
| NBot
| NAnd (a b : positive)
| NOr (a b : positive)
| NImp (a b : positive).

Definition names : Type := PositiveMap.t named.

Fixpoint numbered {item} (i : positive) (items : list item) (G : PositiveMap.t item) :
  PositiveMap.t item :=
  match items with
  | [] => G
  | n :: rest => numbered (Pos.succ i) rest (PositiveMap.add i n G)
  end.

(** An entry counts only if its operands have smaller names, so no formula is a part of itself. *)
Definition look_up (G : names) (i : positive) : option named :=
  match PositiveMap.find i G with
  | Some (NAnd a b | NOr a b | NImp a b) as n => if (a <? i) && (b <? i) then n else None
  | n => n
  end.

Definition assemble (part : positive -> formula) (n : option named) : formula :=
  match n with
  | Some (NVar p) => Var p
  | Some NBot | None => Bot
  | Some (NAnd a b) => And (part a) (part b)
  | Some (NOr a b) => Or (part a) (part b)
  | Some (NImp a b) => Imp (part a) (part b)
  end.

Fixpoint unfolded (G : names) (depth : nat) (i : positive) : formula :=
  match depth with O => Bot | S depth => assemble (unfolded G depth) (look_up G i) end.

(** The formula with the name [i]. It may be huge, and is never computed. *)
Definition formula_named (G : names) (i : positive) : formula := unfolded G (Pos.to_nat i) i.

Lemma assemble_smaller (G : names) (i : positive) (f g : positive -> formula) :
  (forall j, j < i -> f j = g j) -> assemble f (look_up G i) = assemble g (look_up G i).
Proof.
  intro H. unfold look_up. destruct (PositiveMap.find i G) as [[| |a b|a b|a b]|]; try easy.
  all: destruct (Pos.ltb_spec a i), (Pos.ltb_spec b i); cbn; now rewrite ?H.
Qed.

Lemma unfolded_enough (G : names) (d e : nat) (i : positive) :
  (Pos.to_nat i <= d)%nat -> (Pos.to_nat i <= e)%nat -> unfolded G d i = unfolded G e i.
Proof.
  revert e i. induction d as [|d IH]; intros [|e] i Hd He; try lia.
  apply assemble_smaller. intros j H. apply IH; lia.
Qed.

Lemma formula_named_eq (G : names) (i : positive) (n : named) :
  look_up G i = Some n -> formula_named G i = assemble (formula_named G) (Some n).
Proof.
  intros <-. unfold formula_named. rewrite (unfolded_enough G _ (S (Pos.to_nat i))) by lia.
  apply assemble_smaller. intros j H. apply unfolded_enough; lia.
Qed.

(** * That a name is that of a given formula *)

(** [defined] has the name of each variable that stands for a subformula. *)
Fixpoint is_named (G : names) (defined : N -> option positive) (f : formula) (i : positive) : bool :=
  match f, look_up G i with
  | Var p, n =>
      match defined p, n with
      | Some j, _ => i =? j
      | None, Some (NVar q) => (p =? q)%N
      | None, _ => false
      end
  | Bot, Some NBot => true
  | And f g, Some (NAnd a b) | Or f g, Some (NOr a b) | Imp f g, Some (NImp a b) =>
      is_named G defined f a && is_named G defined g b
  | _, _ => false
  end.

(** [bodies] has the name of each definition's body. *)
Fixpoint is_named_shared (G : names) (defined : N -> option positive)
  (definitions : list (formula * formula)) (bodies : list positive) (f : formula) (i : positive) :
  bool :=
  match definitions, bodies with
  | [], _ => is_named G defined f i
  | (Var name, body) :: definitions, j :: bodies =>
      is_named G defined body j &&
      is_named_shared G (fun p => if (p =? name)%N then Some j else defined p) definitions bodies f i
  | _, _ => false
  end.

Definition agrees (G : names) (defined : N -> option positive) (meaning : N -> formula) : Prop :=
  forall p, meaning p = match defined p with Some j => formula_named G j | None => Var p end.

Lemma is_named_sound (G : names) (defined : N -> option positive) (meaning : N -> formula)
  (f : formula) (i : positive) :
  agrees G defined meaning -> is_named G defined f i = true ->
  substitute meaning f = formula_named G i.
Proof.
  intro H. revert i. induction f as [p| |f IHf g IHg|f IHf g IHg|f IHf g IHg]; intro i; cbn.
  1: rewrite H; destruct (defined p); [now intros ->%Pos.eqb_eq|].
  all: destruct (look_up G i) as [[]|] eqn:E; try discriminate; rewrite (formula_named_eq _ _ _ E).
  3-5: now intros [->%IHf ->%IHg]%andb_true_iff.
  - now intros ->%N.eqb_eq.
  - reflexivity.
Qed.

Lemma is_named_shared_sound (G : names) (definitions : list (formula * formula))
  (bodies : list positive) (f : formula) (i : positive) :
  is_named_shared G (fun _ => None) definitions bodies f i = true ->
  written_out definitions f = formula_named G i.
Proof.
  unfold written_out. assert (H : agrees G (fun _ => None) Var) by easy. revert H bodies.
  generalize (fun _ : N => @None positive) as defined, Var as meaning.
  induction definitions as [|[[name| | | |] body] rest IH]; intros defined meaning H [|j bodies];
    try discriminate; try now apply is_named_sound.
  intros [Hj Hrest]%andb_true_iff. revert Hrest. apply IH.
  intro p. cbn. destruct (p =? name)%N; [now apply (is_named_sound G defined)|apply H].
Qed.
