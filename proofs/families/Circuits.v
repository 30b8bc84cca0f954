(** The circuits of binary-polynomial give each monic polynomial at most once. *)
From Coq Require Import Ring.
From Hashfam Require Import common.Fold families.Definitions.
From Hashfam Require Import families.Words families.BinaryField families.Interpolation.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg poly.

#[local] Opaque below.
Import GRing.Theory.

(** Induction on lists, eight elements at a time. *)
Lemma by_eights {A} (P : seq A -> Prop) :
  (forall c, (size c <= 8)%N -> P c) ->
  (forall c7 c6 c5 c4 c3 c2 c1 c0 a c, P (a :: c) -> P [:: c7, c6, c5, c4, c3, c2, c1, c0, a & c])
    ->
  forall c, P c.
Proof.
  move=> short long c; have [n] := ubnP (size c); elim: n c => // n IH c.
  do 9 (case: c => [|? c]; first by move=> _; apply: short).
  by rewrite ltnS => small; apply/long/IH/(leq_trans _ small); apply: (leq_addl 7).
Qed.

Section Expansion.
  Context {R : Type} {zero one : R} {add mul sub : R -> R -> R} {opp : R -> R}.
  Hypothesis theory : ring_theory zero one add mul sub opp eq.
  Add Ring ring : theory.
  Local Notation "1" := one.
  Local Infix "+" := add.
  Local Infix "*" := mul.

  Lemma cancel_right a b k : a + k = b + k -> a = b.
  Proof. by move=> e; transitivity (sub (a + k) k); [|rewrite e]; ring. Qed.

  Lemma cancel_left a b k : k + a = k + b -> a = b.
  Proof. by rewrite !(Radd_comm theory k); apply: cancel_right. Qed.

  (** The coefficients of P from the constant up, without the leading 1. *)
  Definition E3 (c0 c1 c2 : R) := [:: c0 * c1 + c2; c0; c1].
  Definition E5 (c0 c1 c2 c3 c4 : R) :=
    let q := c0 * c1 + c3 in
      [:: c2 * q + c4; c2 * c0 + q; c2 * (c0 + c1) + c0; c2 + (c0 + c1); c2 + 1].
  Definition E7 (c0 c1 c2 c3 c4 c5 c6 : R) :=
    let a := c0 * c1 + c2 in
      [:: c3 * a + (c4 * c5 + c6); c3 * c0 + c4; c3 * c1 + c5; c3 + 1; a; c0; c1].

  Definition plus_one (t : seq R) := if t is a :: rest then a + 1 :: rest else [::].

  Fixpoint expand (reversed : seq R) : seq R :=
    match reversed with
    | [::] => [::]
    | [:: c0] => [:: c0]
    | [:: c1; c0] => [:: c1; c0]
    | [:: c2; c1; c0] => E3 c0 c1 c2
    | [:: c3; c2; c1; c0] => c3 :: E3 c0 c1 c2
    | [:: c4; c3; c2; c1; c0] => E5 c0 c1 c2 c3 c4
    | [:: c5; c4; c3; c2; c1; c0] => c5 :: E5 c0 c1 c2 c3 c4
    | [:: c6; c5; c4; c3; c2; c1; c0] => E7 c0 c1 c2 c3 c4 c5 c6
    | [:: c7, c6, c5, c4, c3, c2, c1, c0 & earlier] =>
        c7 :: E7 c0 c1 c2 c3 c4 c5 c6 ++ plus_one (expand earlier)
    end.

  Lemma expand_long c7 c6 c5 c4 c3 c2 c1 c0 c :
    expand [:: c7, c6, c5, c4, c3, c2, c1, c0 & c]
      = c7 :: E7 c0 c1 c2 c3 c4 c5 c6 ++ plus_one (expand c).
  Proof. by []. Qed.

  Lemma size_expand c : size (expand c) = size c.
  Proof.
    elim/@by_eights: c => [c|c7 c6 c5 c4 c3 c2 c1 c0 a c]; first by do 9 case: c => // ? c.
    by rewrite expand_long; move: (a :: c) => l /= <-; case: (expand l).
  Qed.

  Lemma expand_value x c : (0 < size c)%N ->
    circuit add mul x c = foldr (fun a rest => rest * x + a) 1 (expand c).
  Proof.
    elim/@by_eights: c => [c|c7 c6 c5 c4 c3 c2 c1 c0 a c IH _].
      by case: c => // ? c; do 8 (case: c => [_ _|? c] //=; first by ring).
    rewrite expand_long -[circuit _ _ _ _]/(_ * circuit add mul x (a :: c) + _) IH //.
    by have := size_expand (a :: c); case: (expand _) => //= b t _; ring.
  Qed.

  (** Each parameter is a coefficient, less terms in the parameters that are already known. *)
  Lemma E3_inj c0 c1 c2 d0 d1 d2 : E3 c0 c1 c2 = E3 d0 d1 d2 -> [:: c2; c1; c0] = [:: d2; d1; d0].
  Proof. by case=> + e0 e1; rewrite e0 e1 => /cancel_left ->. Qed.

  Lemma E5_inj c0 c1 c2 c3 c4 d0 d1 d2 d3 d4 :
    E5 c0 c1 c2 c3 c4 = E5 d0 d1 d2 d3 d4 -> [:: c4; c3; c2; c1; c0] = [:: d4; d3; d2; d1; d0].
  Proof.
    case=> + + + + /cancel_right e2; rewrite e2 => + + + /cancel_left sum.
    rewrite sum => + + /cancel_left e0; move: sum; rewrite e0 => /cancel_left -> + /cancel_left q.
    by rewrite q => /cancel_left ->; move/cancel_left: q => ->.
  Qed.

  Lemma E7_inj c0 c1 c2 c3 c4 c5 c6 d0 d1 d2 d3 d4 d5 d6 :
    E7 c0 c1 c2 c3 c4 c5 c6 = E7 d0 d1 d2 d3 d4 d5 d6 ->
    [:: c6; c5; c4; c3; c2; c1; c0] = [:: d6; d5; d4; d3; d2; d1; d0].
  Proof.
    case=> + + + /cancel_right e3 + e0 e1; rewrite e0 e1 e3.
    by move=> + /cancel_left e4 /cancel_left e5 /cancel_left e2;
      rewrite e2 e4 e5 => /cancel_left /cancel_left ->.
  Qed.

  Lemma cons_inj (a b : R) s t : a :: s = b :: t -> a = b /\ s = t.
  Proof. by case. Qed.

  Lemma expand_inj c d : expand c = expand d -> c = d.
  Proof.
    move=> e; have: size c = size d by rewrite -size_expand e size_expand.
    elim/@by_eights: c d e => [c small d e same|c7 c6 c5 c4 c3 c2 c1 c0 a c].
      move: small same e; do 9 try (destruct c as [|? c], d as [|? d] => //); move=> _ _.
      - exact: E3_inj.
      - by case/cons_inj=> -> /E3_inj ->.
      - exact: E5_inj.
      - by case/cons_inj=> -> /E5_inj ->.
      - exact: E7_inj.
      - by case/cons_inj=> ->; rewrite !cats0 => /E7_inj ->.
    move: (a :: c) => l IH d; do 8 case: d => // ? d.
    rewrite !expand_long => /cons_inj [-> e] [/IH same].
    move: (congr1 (take 7) e) (congr1 (drop 7) e); rewrite !take_size_cat // !drop_size_cat //.
    case/E7_inj=> -> -> -> -> -> -> -> rest; rewrite same //.
    by case: (expand l) (expand d) rest => [|? ?] [|? ?] // [/cancel_right -> ->].
  Qed.
End Expansion.

Local Open Scope ring_scope.

Lemma GF_theory : @ring_theory GF 0 1 +%R *%R (fun a b => a - b) -%R eq.
Proof.
  by split=> *; [apply: add0r|apply: addrC|apply: addrA|apply: mul1r|apply: mulrC|apply: mulrA
                |apply: mulrDl| |apply: subrr].
Qed.

Lemma monic_value (t : seq GF) x :
  foldr (fun a rest => rest * x + a) 1 t = (Poly t).[x] + x ^+ size t.
Proof.
  rewrite horner_Poly; elim: t => [|a t /= ->]; first by rewrite add0r.
  by rewrite mulrDl exprSr addrAC.
Qed.

Lemma circuit_morphism {R T} (g : R -> T) add mul add' mul' x c :
  (forall a b, g (add a b) = add' (g a) (g b)) -> (forall a b, g (mul a b) = mul' (g a) (g b)) ->
  g (circuit add mul x c) = circuit add' mul' (g x) (map g c).
Proof.
  move=> gD gM; elim/@by_eights: c => [c|c7 c6 c5 c4 c3 c2 c1 c0 a c].
    by case: c => // ? c; do 8 (case: c => [_|? c] /=; first by rewrite !(gD, gM)).
  move=> IH; rewrite -[RHS]/(add' (mul' _ (circuit add' mul' (g x) (map g (a :: c)))) _) -IH.
  by rewrite -!(gD, gM).
Qed.

Lemma binary_polynomial_sized k r : r = Z.pow 2 64 -> (0 < k)%N ->
  spread {| draws := several k (below r); universe x := Z.le 0 x /\ Z.lt x r; range := r;
            hash c x := circuit Z.lxor times x (List.rev c) |} (Z.of_nat k) 1 1.
Proof.
  move=> size64 k0.
  apply: (polynomial_spread _ r element word_of (fun c => @expand GF 1 +%R *%R (rev c)) k _ word_ofK
            _ _ _ _ (fun x => x ^+ k)); rewrite ?size64.
  - exact: elementK.
  - exact: word_ofP.
  - by move=> c <-; rewrite size_expand size_rev.
  - by move=> c d _ _ /(expand_inj GF_theory) /(can_inj revK).
  - move=> c x len ok wx; set t := rev (map element c).
    have {}len: size t = k by rewrite size_rev size_map.
    rewrite -len -(@size_expand GF 1 +%R *%R t) -monic_value -(expand_value GF_theory) ?len //.
    rewrite (circuit_morphism word_of _ _ Z.lxor times) // elementK // map_rev; congr circuit.
    by elim: ok => //= z l wz _ ->; rewrite elementK // rev_cons -cats1.
Qed.

Lemma binary_polynomial_proof k m : Z.lt 0 k -> Z.lt 0 m ->
  folded_from (binary_polynomial k m) (Z.pow 2 64) k.
Proof.
  move=> k0 m0; have /ltP positive: Peano.lt 0 (Z.to_nat k) by lia.
  have := binary_polynomial_sized _ _ erefl positive; rewrite Z2Nat.id; last lia.
  by move=> H; apply: (folded_claims _ (fun h => scale h m) m _ m0 _ k _ H);
    [|apply: scale_even|lia].
Qed.
