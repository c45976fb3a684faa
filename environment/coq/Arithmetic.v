(** * A checker for the arithmetic steps, and its proof.
    A step is refuted in two parts. Each of some sets of comparisons is contradictory, by a sum of
    their products. And the facts cannot all hold without one of those sets. *)
From Coq Require Import QArith Qreals Reals List Lra EnvRing RingMicromega RMicromega.
From Coq Require Export BinNat.
Import ListNotations.
Open Scope R_scope.

Inductive expr :=
  | Unknown (i : positive) | Number (z : Z) | Inverse (n : positive)
  | Plus (u v : expr) | Minus (u v : expr) | Times (u v : expr).
Inductive atom := AtMost (u v : expr) | Less (u v : expr) | Equal (u v : expr).
Inductive form := Atom (i : positive) | Known (b : bool) | Not (c : form) | And (c d : form) | Or (c d : form).

(** A split adds to the comparisons that a polynomial is below, at, or above 0. *)
Inductive reason := Sum (s : Psatz Q) | Signs (e : expr) (below zero above : reason).
Inductive clause := Clause (literals : list (positive * bool)) (why : reason).

Definition item {X} (l : list X) (default : X) i := nth (pred (Pos.to_nat i)) l default.

Fixpoint syntax e : PExpr Q :=
  match e with
  | Unknown i => PEX i | Number z => PEc (z # 1) | Inverse n => PEc (1 # n)
  | Plus u v => PEadd (syntax u) (syntax v)
  | Minus u v => PEsub (syntax u) (syntax v)
  | Times u v => PEmul (syntax u) (syntax v)
  end.
Definition poly e := norm 0%Q 1%Q Qplus Qmult Qminus Qopp Qeq_bool (syntax e).

(** The parts of a sum: a comparison, any multiple of an equation, a square, and so on. *)
Definition Given i : Psatz Q := PsatzIn Q (N.to_nat i).
Definition Multiple e := @PsatzMulC Q (poly e).
Definition Square e := @PsatzSquare Q (poly e).
Definition Weight z n := @PsatzC Q (z # n).
Definition Product := @PsatzMulE Q.
Definition Both := @PsatzAdd Q.

Definition signed a (holds : bool) : NFormula Q :=
  match a, holds with
  | AtMost u v, true | Less v u, false => (poly (Minus v u), NonStrict)
  | Less u v, true | AtMost v u, false => (poly (Minus v u), Strict)
  | Equal u v, true => (poly (Minus v u), RingMicromega.Equal)
  | Equal u v, false => (poly (Minus v u), NonEqual)
  end.

Fixpoint contradicts l r :=
  match r with
  | Sum s => RWeakChecker l s
  | Signs e below zero above =>
      contradicts (signed (Less e (Number 0)) true :: l) below &&
      contradicts (signed (Equal (Number 0) e) true :: l) zero &&
      contradicts (signed (Less (Number 0) e) true :: l) above
  end%bool.

Fixpoint assume i b c :=
  match c with
  | Atom j => if Pos.eqb i j then Known b else c
  | Known _ => c
  | Not c => match assume i b c with Known x => Known (negb x) | c => Not c end
  | And c d => match assume i b c, assume i b d with
      | Known x, e | e, Known x => if x then e else Known false | c, d => And c d end
  | Or c d => match assume i b c, assume i b d with
      | Known x, e | e, Known x => if x then Known true else e | c, d => Or c d end
  end.

(** The width of the narrowest clause, and one of its atoms. *)
Fixpoint narrowest (wanted : bool) c : positive * positive :=
  let join (all : bool) u v :=
    if all then if Pos.leb (fst u) (fst v) then u else v else (Pos.add (fst u) (fst v), snd u) in
  match c with
  | Atom i => (xH, i)
  | Known _ => (xH, xH)
  | Not c => narrowest (negb wanted) c
  | And c d => join wanted (narrowest wanted c) (narrowest wanted d)
  | Or c d => join (negb wanted) (narrowest wanted c) (narrowest wanted d)
  end.

Fixpoint impossible depth c :=
  match c, depth with
  | Known b, _ => negb b
  | _, O => false
  | _, S k => let i := snd (narrowest true c) in
      if impossible k (assume i true c) then impossible k (assume i false c) else false
  end.

Definition all := fold_right And (Known true).
Definition literal (l : positive * bool) := if snd l then Atom (fst l) else Not (Atom (fst l)).

Section Checker.
  Variables (unknowns : list R) (atoms : list atom).
  Let atom_at := item atoms (Equal (Number 0) (Number 0)).

  Definition valid '(Clause literals why) :=
    contradicts (map (fun l => signed (atom_at (fst l)) (snd l)) literals) why.
  Definition denial '(Clause literals _) := Not (all (map literal literals)).
  Definition check facts clauses :=
    (forallb valid clauses && impossible (2 + length atoms) (all (facts ++ map denial clauses)))%bool.

  Fixpoint value e :=
    match e with
    | Unknown i => item unknowns 0 i | Number z => IZR z | Inverse n => / IZR (Zpos n)
    | Plus u v => value u + value v | Minus u v => value u - value v
    | Times u v => value u * value v
    end.
  Definition compares a :=
    match a with
    | AtMost u v => value u <= value v | Less u v => value u < value v
    | Equal u v => value u = value v
    end.
  Fixpoint holds c :=
    match c with
    | Atom i => compares (atom_at i) | Known b => b = true | Not c => ~ holds c
    | And c d => holds c /\ holds d | Or c d => holds c \/ holds d
    end.
  Fixpoint refuted facts : Prop :=
    match facts with [] => False | c :: rest => holds c -> refuted rest end.

  Let meets := Qeval_nformula (item unknowns 0).

  Lemma poly_is e : eval_pol Rplus Rmult Q2R (item unknowns 0) (poly e) = value e.
  Proof.
    unfold poly. rewrite <- (eval_pol_norm Rsor QSORaddon). unfold eval_pexpr.
    induction e; simpl; rewrite ?IHe1, ?IHe2; try easy; unfold Q2R; simpl; [lra | ring].
  Qed.
  Lemma signed_is a (b : bool) : (if b then compares a else ~ compares a) -> meets (signed a b).
  Proof. destruct a, b; cbn -[poly]; rewrite poly_is; simpl; lra. Qed.

  Lemma contradicts_is r : forall l, contradicts l r = true -> Forall meets l -> False.
  Proof.
    induction r as [s | e r1 IH1 r2 IH2 r3 IH3]; cbn [contradicts]; intros l C M.
    - apply RWeakChecker_sound with (env := item unknowns 0) in C.
      induction M; [easy | apply IHM, C, H].
    - apply andb_prop in C as [[C1 C2]%andb_prop C3].
      destruct (Rtotal_order (value e) 0) as [| []];
        [apply (IH1 _ C1) | apply (IH2 _ C2) | apply (IH3 _ C3)];
        (constructor; [now apply signed_is | easy]).
  Qed.
  Lemma valid_is c : valid c = true -> holds (denial c).
  Proof.
    destruct c as [literals why]. intros V H. apply (contradicts_is _ _ V). clear V.
    induction literals as [| [i b] rest IH]; constructor; [apply signed_is; destruct b | apply IH];
      apply H.
  Qed.

  Lemma assume_is i b c : (holds (Atom i) <-> b = true) -> holds (assume i b c) <-> holds c.
  Proof.
    intros H. induction c as [j | | c IH | c IH d IH' | c IH d IH']; simpl.
    - destruct (Pos.eqb_spec i j) as [<- |]; easy.
    - easy.
    - rewrite <- IH. destruct (assume i b c) as [| [] | | |]; simpl; intuition easy.
    - rewrite <- IH, <- IH'. clear.
      destruct (assume i b c) as [| [] | | |], (assume i b d) as [| [] | | |]; simpl; intuition easy.
    - rewrite <- IH, <- IH'. clear.
      destruct (assume i b c) as [| [] | | |], (assume i b d) as [| [] | | |]; simpl; intuition easy.
  Qed.
  Lemma impossible_is depth : forall c, impossible depth c = true -> ~ holds c.
  Proof.
    induction depth as [| k IH]; intros c; [now destruct c as [| [] | | |] |].
    assert (Split : forall i,
      (if impossible k (assume i true c) then impossible k (assume i false c) else false) = true ->
      ~ holds c).
    { intros i [Yes%IH No%IH]%andb_prop H.
      assert (~ holds (Atom i)) by (intros A; apply Yes, assume_is; easy).
      apply No, assume_is; easy. }
    destruct c as [| [] | | |]; try apply Split; easy.
  Qed.

  Theorem arithmetic facts clauses : check facts clauses = true -> refuted facts.
  Proof.
    intros [V I%impossible_is]%andb_prop. induction facts; simpl in *; [| tauto].
    apply I. clear I. induction clauses; [easy |].
    apply andb_prop in V as []. split; auto using valid_is.
  Qed.
End Checker.

Arguments Unknown _%positive. Arguments Inverse _%positive. Arguments Atom _%positive.
Arguments Number _%Z. Arguments Given _%N.
Definition yes i := (i, true) : positive * bool.
Definition no i := (i, false) : positive * bool.
