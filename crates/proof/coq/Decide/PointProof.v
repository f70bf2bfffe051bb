(** A checker of the proofs by sets and points that `pipeline decide` gives. Each term names a nonempty
    set of a model, and a world is a list of terms, which stands for their union. The literal [i] says
    that statement [i] is true, and [-i] that it is false. PointSoundness.v proves the checker sound. *)
From Coq Require Import List ZArith FMapPositive Bool.
From Medvedev Require Import Statement Decide.Names Decide.Derivation.
Import ListNotations.
Local Open Scope positive_scope.

(** Terms, statements and steps are numbered from 1, like formulas. *)
Definition terms : Type := list positive.

(** The whole frame; a least subset of [W] at which formula [i] fails; a point of [t], outside [W] if
    [t] has one there. Terms.v says this in full. *)
Inductive term := Frame | Least (i : positive) (W : terms) | Point (t : positive) (W : terms).

Inductive statement := Fails (i : positive) (W : terms) | Inside (t : positive) (W : terms).

Inductive rule :=
| Meaning (i : positive) (W : terms)
| Classical (i x : positive)
| Persistence (i : positive) (V W : terms)
| Choice (t : positive)
| Leastness (t : positive) (W : terms)
| Transitivity (t : positive) (V W : terms)
| Part (x : positive) (W : terms)
| Singleton (x t : positive)
| Propagate (hints : list positive).

Record point_step := PointStep { point_claim : clause; point_rule : rule }.

(** [point_goal] is the name of the formula, and [point_bodies] has those of its definitions. *)
Record point_proof := PointProof {
  point_formulas : list named; point_goal : positive; point_bodies : list positive;
  point_terms : list term; point_statements : list statement; point_steps : list point_step }.

Definition is_world (W : terms) : bool := match W with [] => false | _ => true end.

(** An entry counts only if it is chosen with the help of earlier terms alone. *)
Definition term_named (T : PositiveMap.t term) (t : positive) : option term :=
  let earlier := forallb (fun u => u <? t) in
  match PositiveMap.find t T with
  | Some (Least i W) => if is_world W && earlier W then Some (Least i W) else None
  | Some (Point u W) => if earlier (u :: W) then Some (Point u W) else None
  | other => other
  end.

Definition world_of (s : statement) : terms := match s with Fails _ W | Inside _ W => W end.

Definition statement_eq (s r : statement) : {s = r} + {s <> r}.
Proof. decide equality; try apply list_eq_dec; apply Pos.eq_dec. Defined.

(** If all the statements of the first list are true, so is one of the second. *)
Definition sequent : Type := list statement * list statement.

Section Checker.
  Variables (G : names) (T : PositiveMap.t term) (S : PositiveMap.t statement).

  Definition is_point (x : positive) : bool :=
    match term_named T x with Some (Point _ _) => true | _ => false end.

  (** That [V] is inside [W]. That goes without saying for a term of both. *)
  Definition all_inside (V W : terms) : list statement :=
    map (fun t => Inside t W) (filter (fun t => negb (existsb (Pos.eqb t) W)) V).

  Definition meaning (i : positive) (W : terms) : list sequent :=
    let gives all any := (map (fun j => Fails j W) all, map (fun j => Fails j W) any) in
    match look_up G i with
    | Some NBot => [gives [] [i]]
    | Some (NAnd a b) => [gives [a] [i]; gives [b] [i]; gives [i] [a; b]]
    | Some (NOr a b) => [gives [i] [a]; gives [i] [b]; gives [a; b] [i]]
    | Some (NImp a b) => [gives [i] [b]; gives [b] [a; i]]
    | Some (NVar _) | None => []
    end.

  Definition choice (t : positive) : list sequent :=
    match term_named T t with
    | Some (Least i W) =>
        ([], [Inside t W]) :: ([Fails i W], [Fails i [t]]) ::
        match look_up G i with Some (NImp a _) => [([Fails i [t]; Fails a [t]], [])] | _ => [] end
    | Some (Point u W) => [([], [Inside t [u]]); ([Inside t W], [Inside u W])]
    | Some Frame | None => []
    end.

  Definition consequent (i : positive) : positive :=
    match look_up G i with Some (NImp _ b) => b | _ => i end.

  (** The sequents that a rule gives from no earlier step. *)
  Definition sequents (r : rule) : list sequent :=
    match r with
    | Meaning i W => meaning i W
    | Classical i x =>
        match look_up G i with
        | Some (NImp a _) => if is_point x then [([Fails i [x]; Fails a [x]], [])] else []
        | _ => []
        end
    | Persistence i V W => [(Fails i V :: all_inside V W, [Fails i W])]
    | Choice t => choice t
    | Leastness t W =>
        match term_named T t with
        | Some (Least i _) => [(Fails (consequent i) W :: all_inside W [t], [Inside t W])]
        | _ => []
        end
    | Transitivity t V W => [(Inside t V :: all_inside V W, [Inside t W])]
    | Part x W => if is_point x then [([Inside x W], map (fun t => Inside x [t]) W)] else []
    | Singleton x t => if is_point x then [([Inside t [x]], [Inside x [t]])] else []
    | Propagate _ => []
    end.

  (** Whether [C] affirms the statement, or denies it. One with an empty world counts for nothing. *)
  Definition says (C : clause) (affirms : bool) (s : statement) : bool :=
    let is i := match PositiveMap.find i S with
                | Some r => if statement_eq r s then true else false
                | None => false
                end in
    is_world (world_of s) &&
    existsb (fun l => match l, affirms with Zpos i, true | Zneg i, false => is i | _, _ => false end) C.

  Definition point_follows (earlier : PositiveMap.t clause) (C : clause) (r : rule) : bool :=
    match r with
    | Propagate hints => propagates earlier (fold_right add (PositiveMap.empty unit) C) hints
    | _ => existsb (fun s => forallb (says C false) (fst s) && forallb (says C true) (snd s)) (sequents r)
    end.

  (** Whether [C] says just that formula [i] does not fail at the whole frame. *)
  Definition concludes (i : positive) (C : clause) : bool :=
    match C with
    | [Zneg l] =>
        match PositiveMap.find l S with
        | Some (Fails j [t]) => match term_named T t with Some Frame => i =? j | _ => false end
        | _ => false
        end
    | _ => false
    end.

  (** Whether each step, from number [k] on, follows from those before it, and the last concludes. *)
  Fixpoint ends_in (i : positive) (earlier : PositiveMap.t clause) (k : positive)
    (steps : list point_step) : bool :=
    match steps with
    | [] => false
    | PointStep C r :: rest =>
        point_follows earlier C r &&
        match rest with
        | [] => concludes i C
        | _ => ends_in i (PositiveMap.add k C earlier) (Pos.succ k) rest
        end
    end.
End Checker.

Definition proves_shared (definitions : list (formula * formula)) (f : formula) (p : point_proof) :
  bool :=
  let G := numbered 1 (point_formulas p) (PositiveMap.empty named) in
  let T := numbered 1 (point_terms p) (PositiveMap.empty term) in
  let S := numbered 1 (point_statements p) (PositiveMap.empty statement) in
  is_named_shared G (fun _ => None) definitions (point_bodies p) f (point_goal p) &&
  ends_in G T S (point_goal p) (PositiveMap.empty clause) 1 (point_steps p).

Definition proves : formula -> point_proof -> bool := proves_shared [].
