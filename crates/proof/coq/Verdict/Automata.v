(** The finite-automata certificate that a machine never halts: its checker, and why it is sound.
    The idea is bbchallenge's finite automata reduction, by Justin Blanchard and others. *)
From Coq Require Import List NArith Bool Lia.
From Medvedev Require Import Statement Verdict.Zipper.
Import ListNotations.
Local Open Scope N_scope.

Inductive side := FromLeft | FromRight.

(** [delta] reads the cells before the head and ends in some state i. A nondeterministic automaton
    then starts in the pair of i and the machine's state, and reads the rest. Both tables go by state
    and then by symbol. A set of states is a number, with a bit for each member.

    The first [preamble] states of the machine write its input word, in as many steps. The automata
    leave those states out, and speak of the run from then on. *)
Record automata := Automata {
  reads_from : side;
  preamble : N;
  delta : list (list N);
  transitions : list (list N);
  finals : N
}.

Definition entry (t : list (list N)) (i j : N) := nth (N.to_nat j) (nth (N.to_nat i) t []) 0.

Definition numbers_below (n : N) := map N.of_nat (seq 0 (N.to_nat n)).

Definition for_all_below (n : N) (P : N -> bool) := forallb P (numbers_below n).

Definition members (X : N) := filter (N.testbit X) (numbers_below (N.succ (N.log2 X))).

Definition included (X Y : N) := N.ldiff X Y =? 0.

Lemma in_numbers_below n k : k < n -> In k (numbers_below n).
Proof. intro H. apply in_map_iff. exists (N.to_nat k). rewrite in_seq. lia. Qed.

Lemma for_all_below_at n P k : for_all_below n P = true -> k < n -> P k = true.
Proof. unfold for_all_below. rewrite forallb_forall. auto using in_numbers_below. Qed.

Lemma in_members X x : N.testbit X x = true -> In x (members X).
Proof.
  intro H. apply filter_In. split; [|exact H]. apply in_numbers_below, N.lt_succ_r, N.nlt_ge.
  intros Above%N.bits_above_log2. congruence.
Qed.

Lemma included_bit X Y x : included X Y = true -> N.testbit X x = true -> N.testbit Y x = true.
Proof.
  intros H%N.eqb_eq%(f_equal (fun Z => N.testbit Z x)) Hx.
  rewrite N.ldiff_spec, N.bits_0, Hx in H. now destruct (N.testbit Y x).
Qed.

Section Checker.
  Variables (M : machine) (C : automata).

  (** * The checker *)

  Definition size := N.of_nat (length (delta C)).
  Definition own_states := states M - preamble C.
  Definition pair i q := i * own_states + (q - preamble C).
  Definition bottom := size * own_states.
  Definition dfa := entry (delta C).
  Definition nfa := entry (transitions C).
  Definition final := N.testbit (finals C).
  Definition has_final X := existsb final (members X).
  Definition is_own q := (preamble C <=? q) && (q <? states M).

  (** A move, as it looks from the side that is read first. *)
  Definition seen (m : move) :=
    match reads_from C, m with FromRight, Left => Right | FromRight, Right => Left | _, _ => m end.

  (** What is asked where the machine, in state q on the symbol a, has this rule or none. *)
  Definition cell_line i q a (rule : option rule) :=
    match rule with
    | None => N.testbit (nfa (pair i q) a) bottom
    | Some (Rule _ _ b m p) =>
        (b <? symbols M) && is_own p &&
        match seen m with
        | Right => N.testbit (nfa (pair i q) a) (pair (dfa i b) p)
        | Stay => included (nfa (pair i p) b) (nfa (pair i q) a)
        | Left => for_all_below (symbols M) (fun c =>
            let Y := nfa (pair (dfa i c) q) a in
            forallb (fun x => included (nfa x b) Y) (members (nfa (pair i p) c)))
        end
    end.

  Definition for_all_pairs (P : N -> N -> bool) :=
    for_all_below size (fun i => for_all_below own_states (fun k => P i (preamble C + k))).

  Definition cell_lines (T : table) := for_all_pairs (fun i q =>
    for_all_below (symbols M) (fun a => cell_line i q a (reading a (rules_of T q)))).

  Definition delta_line := (0 <? size) && (dfa 0 0 =? 0) &&
    for_all_below size (fun i => for_all_below (symbols M) (fun c => dfa i c <? size)).

  Definition bottom_line :=
    final bottom && for_all_below (symbols M) (fun c => N.testbit (nfa bottom c) bottom).

  Definition blanks_line :=
    for_all_pairs (fun i q => implb (has_final (nfa (pair i q) 0)) (final (pair i q))).

  Definition behind z := match reads_from C with FromLeft => to_left z | FromRight => to_right z end.
  Definition ahead z := match reads_from C with FromLeft => to_right z | FromRight => to_left z end.

  (** The state of δ after the cells behind the head, of which the nearest is listed first. *)
  Definition remembered := fold_right (fun c i => dfa i c) 0.

  Definition image X a := fold_right (fun x => N.lor (nfa x a)) 0 (members X).

  Definition start_line z :=
    let x := pair (remembered (behind z)) (control z) in
    is_own (control z) && forallb (fun c => c <? symbols M) (behind z ++ scanned z :: ahead z) &&
    negb (has_final (fold_left image (scanned z :: ahead z) (2 ^ x))).

  Definition separates :=
    let T := table_of M in
    delta_line && bottom_line && blanks_line && cell_lines T &&
    match after T (preamble C) with Some z => start_line z | None => false end.

  (** * Its soundness *)

  Fixpoint accepts x (w : list N) : Prop :=
    match w with
    | [] => final x = true
    | a :: w => exists y, N.testbit (nfa x a) y = true /\ accepts y w
    end.

  Definition letters := Forall (fun c => c < symbols M).

  (** The configuration is within the machine's states and symbols, and is not accepted. *)
  Definition safe q l a r :=
    is_own q = true /\ letters l /\ letters (a :: r) /\ ~ accepts (pair (remembered l) q) (a :: r).

  Definition is_safe z := safe (control z) (behind z) (scanned z) (ahead z).

  Lemma has_final_bit X x : N.testbit X x = true -> final x = true -> has_final X = true.
  Proof. intros. apply existsb_exists. eauto using in_members. Qed.

  Lemma accepts_image w : forall X x,
    N.testbit X x = true -> accepts x w -> has_final (fold_left image w X) = true.
  Proof.
    induction w as [|a w IH]; intros X x Hx; [now apply has_final_bit|].
    intros (y & Hy & Hw). apply (IH _ y); [|exact Hw]. apply in_members in Hx. unfold image.
    induction (members X) as [|x' xs IHxs]; [easy|]. cbn [fold_right]. rewrite N.lor_spec.
    apply orb_true_iff. destruct Hx as [-> | Hx]; auto.
  Qed.

  Lemma start_is_safe z : start_line z = true -> is_safe z.
  Proof.
    unfold start_line. rewrite !andb_true_iff, negb_true_iff, forallb_forall.
    intros [[Hq Hletters] Hstart].
    assert (letters (behind z ++ scanned z :: ahead z)) as [Hl Hr]%Forall_app.
    { apply Forall_forall. intros c Hc. now apply N.ltb_lt, Hletters. }
    repeat split; trivial. intro Accepted.
    rewrite (accepts_image _ _ _ (N.pow2_bits_true _) Accepted) in Hstart. discriminate.
  Qed.

  Lemma for_all_pairs_at P i q : for_all_pairs P = true -> i < size -> is_own q = true -> P i q = true.
  Proof.
    intros H Hi [Hlow%N.leb_le Hhigh%N.ltb_lt]%andb_true_iff.
    replace q with (preamble C + (q - preamble C)) by lia.
    apply (for_all_below_at _ _ _ (for_all_below_at _ _ _ H Hi)). unfold own_states. lia.
  Qed.

  Section Lines.
    Hypotheses (Hdelta : delta_line = true) (Hbottom : bottom_line = true).
    Hypotheses (Hblanks : blanks_line = true) (Hcells : cell_lines (table_of M) = true).

    Lemma remembered_is_state l : letters l -> remembered l < size.
    Proof.
      apply andb_true_iff in Hdelta as [[Hsize%N.ltb_lt _]%andb_true_iff Hclosed].
      induction 1 as [|c l Hc _ IH]; [exact Hsize|].
      apply N.ltb_lt, (for_all_below_at _ _ _ (for_all_below_at _ _ _ Hclosed IH) Hc).
    Qed.

    Lemma remembered_hd_tl l : remembered l = dfa (remembered (tl l)) (hd 0 l).
    Proof.
      destruct l; [|reflexivity].
      now apply andb_true_iff in Hdelta as [[_ H%N.eqb_eq]%andb_true_iff _].
    Qed.

    Lemma bottom_accepts w : letters w -> accepts bottom w.
    Proof.
      apply andb_true_iff in Hbottom as [Hfinal Hloop]. induction 1 as [|c w Hc _ IH]; [exact Hfinal|].
      exists bottom. split; [exact (for_all_below_at _ _ _ Hloop Hc) | exact IH].
    Qed.

    Lemma accepts_hd_tl i q r :
      i < size -> is_own q = true -> accepts (pair i q) (hd 0 r :: tl r) -> accepts (pair i q) r.
    Proof.
      destruct r; [|trivial]. intros Hi Hq (y & Hy & Hfinal).
      generalize (for_all_pairs_at _ _ _ Hblanks Hi Hq). now rewrite (has_final_bit _ y).
    Qed.

    Lemma letters_hd_tl a l : a < symbols M -> letters l -> letters (hd 0 l :: tl l).
    Proof. destruct l; [|trivial]. repeat constructor. cbn. lia. Qed.

    Lemma cell_line_at l q a : letters l -> is_own q = true -> a < symbols M ->
      cell_line (remembered l) q a (reading a (rules_of (table_of M) q)) = true.
    Proof.
      intros Hl%remembered_is_state Hq. exact (for_all_below_at _ _ a (for_all_pairs_at _ _ _ Hcells Hl Hq)).
    Qed.

    (** A safe configuration has a rule, and the next one is safe: if that were accepted, the line
        for the rule would make this one accepted too. *)
    Lemma safe_step q l a r : safe q l a r ->
      match reading a (rules_of (table_of M) q) with
      | None => False
      | Some (Rule _ _ b m p) =>
          match seen m with
          | Right => safe p (b :: l) (hd 0 r) (tl r)
          | Stay => safe p l b r
          | Left => safe p (tl l) (hd 0 l) (b :: r)
          end
      end.
    Proof.
      intros (Hq & Hl & [Ha Hr]%Forall_cons_iff & Hrejected).
      pose proof (letters_hd_tl a l Ha Hl) as [Hc Htl]%Forall_cons_iff.
      pose proof (cell_line_at l q a Hl Hq Ha) as Here.
      pose proof (cell_line_at (tl l) q a Htl Hq Ha) as Before.
      destruct (reading a _) as [[q' a' b m p]|]; cbn [cell_line] in Here, Before.
      2: { apply Hrejected. exists bottom. auto using bottom_accepts. }
      apply andb_true_iff in Here as [[Hb%N.ltb_lt Hp]%andb_true_iff Here].
      apply andb_true_iff in Before as [_ Before].
      assert (Hbl : letters (b :: l)) by now constructor.
      assert (Hbr : letters (b :: r)) by now constructor.
      destruct (seen m); repeat split; eauto using letters_hd_tl; try (now constructor);
        contradict Hrejected.
      - destruct Hrejected as (x & Hx%in_members & y & Hy & Hrest). exists y. split; [|exact Hrest].
        apply (for_all_below_at _ _ (hd 0 l)) in Before; [|exact Hc].
        cbv zeta in Before. rewrite forallb_forall, <- remembered_hd_tl in Before.
        exact (included_bit _ _ _ (Before x Hx) Hy).
      - destruct Hrejected as (y & Hy & Hrest). exists y. eauto using included_bit.
      - eexists. split; [exact Here|].
        exact (accepts_hd_tl _ _ _ (remembered_is_state _ Hbl) Hp Hrejected).
    Qed.

    Lemma safe_follow z :
      is_safe z -> exists r, rule_at (table_of M) z = Some r /\ is_safe (follow r z).
    Proof.
      intros H%safe_step. unfold rule_at. destruct (reading _ _) as [r|]; [|easy].
      exists r. split; [reflexivity|]. destruct z, r as [q a b m p].
      unfold is_safe, behind, ahead, seen in *. now destruct (reads_from C), m.
    Qed.

    Lemma safe_never_halts c : halts_from M c -> forall z, shows z c -> ~ is_safe z.
    Proof.
      induction 1 as [c Hstep | c d Hstep _ IH]; intros z Hz%(shows_step M) (r & Hr & Hsafe)%safe_follow;
        rewrite Hr in Hz; destruct Hz as (d' & Hstep' & _ & Hz); [congruence|].
      apply (IH (follow r z)); congruence.
    Qed.
  End Lines.

  Theorem separates_sound : separates = true -> ~ halts M.
  Proof.
    unfold separates. rewrite 4 andb_true_iff. intros [[[[Hdelta Hbottom] Hblanks] Hcells] Hstart].
    destruct (after _ _) as [z|] eqn:Hafter; [|discriminate].
    apply after_shows in Hafter as (c & Hc & ->). intro Halts.
    exact (safe_never_halts Hdelta Hbottom Hblanks Hcells c Halts z Hc (start_is_safe z Hstart)).
  Qed.
End Checker.
