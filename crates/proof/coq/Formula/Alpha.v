(** Section 5: Γ is the conjunction of the clauses (N), (O), (B) and (S), and α is Γ → e_r. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement Code.Role Code.Numbering Code.Demand Formula.Forcing.
Import ListNotations.

Section Alpha.
  Variable D : system.

  (** e_λ. *)
  Definition e (l : role) := Var (number D l).

  (** δ lies in none of the upsets ↑λ, for λ in [ls]. *)
  Definition outside (ls : list role) (d : role) :=
    forallb (fun l => if below_dec l d then false else true) ls.

  (** Equation (5.2): [A [l]] is A_λ and [A [l; g]] is A_{λ,γ}. [A []] is N. *)
  Definition A (ls : list role) := conjunction (map e (filter (outside ls) (roles D))).

  Definition clause_N := Not (A []).

  Definition clauses_O :=
    flat_map (fun l => Imp (e l) (e Root) :: map (fun x => Imp (e x) (e l)) (support l))
             (filter is_mid (roles D)).

  Definition clauses_B :=
    map (fun l => Imp (Imp (A [l]) (e l)) (e l)) (remove role_eq_dec Root (roles D)).

  Definition clauses_S := map (fun '(l, g) => Imp (A [l; g]) (Or (e l) (e g))) (demands D).

  Definition clauses := clause_N :: clauses_O ++ clauses_B ++ clauses_S.

  Definition Gamma := conjunction clauses.

  Definition alpha_of := Imp Gamma (e Root).
End Alpha.
