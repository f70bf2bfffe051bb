(** Well-formed machines, their padding, and the length of a run. *)
From Coq Require Import List NArith ZArith Bool.
From Medvedev Require Import Statement.
Local Open Scope N_scope.

(** There is a start state and a blank, and the rules name only the machine's states and symbols. *)
Definition well_formed (M : machine) : bool :=
  let in_range r :=
    (state r <? states M) && (read r <? symbols M) &&
    (write r <? symbols M) && (next r <? states M) in
  (0 <? states M) && (0 <? symbols M) && forallb in_range (rules M).

(** The rule that [step] applies in state [q] on symbol [a]. *)
Definition rule_for (M : machine) (q a : N) : option rule :=
  find (fun r => (state r =? q) && (read r =? a)) (rules M).

(** [M] behind two dummy steps, each of which stays on the blank (Theorem 6.1). The new states are
    0 and 1, and state [q] of [M] is [q + 2]. *)
Definition pad (M : machine) : machine :=
  let shifted r := Rule (state r + 2) (read r) (write r) (moves r) (next r + 2) in
  Machine (states M + 2) (symbols M)
    (Rule 0 0 0 Stay 1 :: Rule 1 0 0 Stay 2 :: map shifted (rules M)).

(** The configuration after [t] steps. A machine that has halted stays as it is. *)
Fixpoint run (M : machine) (t : nat) : configuration :=
  match t with
  | O => At 0 0 (fun _ => 0)
  | S t => let c := run M t in match step M c with Some d => d | None => c end
  end.

(** [M] makes at least [s] steps. *)
Definition runs_for (M : machine) (s : nat) := forall t, (t < s)%nat -> step M (run M t) <> None.

(** [M] makes exactly [s] steps. *)
Definition halts_after (M : machine) (s : nat) := runs_for M s /\ step M (run M s) = None.
