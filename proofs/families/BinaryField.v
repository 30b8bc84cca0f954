(** The words are a field: t^64 + t^4 + t^3 + t + 1 is irreducible.

    Every trace is 0 or 1, which gives a^(2^64) = a, and leaves no idempotent but 0 and 1. So
    a^(2^64 - 1) is 1 unless a is 0. *)
From Hashfam Require Import common.Bits families.Definitions families.Words.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat choice ssralg zify ssrZ.

Import GRing.Theory.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Definition is_word z := (0 <=? z)%Z && (z <? 2 ^ 64)%Z.

Lemma wordP {z} : reflect (word z) (is_word z).
Proof. by rewrite /word /is_word; apply: (iffP idP); lia. Qed.

Record GF := Element { word_of : Z; _ : is_word word_of }.
Canonical GF_subType := [subType for word_of].
Canonical GF_eqType := EqType GF [eqMixin of GF by <:].
Canonical GF_choiceType := ChoiceType GF [choiceMixin of GF by <:].

Lemma word_ofP a : word (word_of a).
Proof. by case: a => z /= /wordP. Qed.
#[local] Hint Resolve word_ofP : core.

Definition zero := Element 0%Z isT.
Definition one := Element 1%Z isT.
Definition add a b := Element _ (introT wordP (word_lxor _ _ (word_ofP a) (word_ofP b))).
Definition mul a b := Element _ (introT wordP (word_times (word_of a) _ (word_ofP b))).
Definition element z : GF := insubd zero z.

Lemma elementK z : word z -> word_of (element z) = z.
Proof. by move/wordP => ?; apply: insubdK. Qed.

Lemma word_ofK : cancel word_of element.
Proof. exact: valKd. Qed.

Lemma addA : associative add. Proof. by move=> *; apply/val_inj/esym/Z.lxor_assoc. Qed.
Lemma addC : commutative add. Proof. by move=> *; apply/val_inj/Z.lxor_comm. Qed.
Lemma add0 : left_id zero add. Proof. by move=> *; apply/val_inj. Qed.
Lemma addN : left_inverse zero id add. Proof. by move=> *; apply/val_inj/Z.lxor_nilpotent. Qed.
Canonical GF_zmodType := ZmodType GF (ZmodMixin addA addC add0 addN).

Lemma mulA : associative mul. Proof. by move=> *; apply/val_inj/times_assoc. Qed.
Lemma mulC : commutative mul. Proof. by move=> *; apply/val_inj/times_comm. Qed.
Lemma mul1 : left_id one mul. Proof. by move=> *; apply/val_inj. Qed.
Lemma mulD : left_distributive mul add.
Proof. by move=> a b c; rewrite !(mulC _ c); apply/val_inj/times_lxor. Qed.
Canonical GF_ringType := RingType GF (ComRingMixin mulA mulC mul1 mulD isT).
Canonical GF_comRingType := ComRingType GF mulC.

Lemma twice (a : GF) : a + a = 0.
Proof. exact: addN. Qed.

Lemma square_sum (a b : GF) : (a + b) ^+ 2 = a ^+ 2 + b ^+ 2.
Proof. by rewrite sqrrD mulr2n twice addr0. Qed.

Fixpoint tr n (a : GF) : GF := if n is n'.+1 then a + tr n' a ^+ 2 else 0.

Lemma word_of_tr n a : word_of (tr n a) = trace n (word_of a).
Proof. by elim: n => //= n <-. Qed.

Lemma tr_square n a : tr n a + tr n a ^+ 2 = a + a ^+ (2 ^ n)%N.
Proof.
  elim: n => [|n IH]; first by rewrite expr0n addr0 twice.
  rewrite [tr _ _]/= square_sum addrACA -square_sum IH square_sum -exprM -expnSr.
  by rewrite -addrA (addrA (a ^+ 2)) twice add0r.
Qed.

Lemma tr_idempotent n e a : e ^+ 2 = e -> tr n (e * a) = e * tr n a.
Proof. by move=> same; elim: n => [|n /= ->]; rewrite ?mulr0 // exprMn same mulrDr. Qed.

(** n is 64. It stays a variable, so that nothing computes 2^64 in unary. *)
Lemma inverse_exists n : (0 < n)%N ->
  (forall a, tr n a = 0 \/ tr n a = 1) -> (exists a, tr n a = 1) ->
  forall a : GF, a != 0 -> exists b, b * a == 1.
Proof.
  move=> n0 bit [u u1] a a0.
  have: a ^+ (2 ^ n)%N = a.
    by apply: (addrI a); rewrite -tr_square; case: (bit a) => ->; rewrite ?expr1n ?expr0n !twice.
  have: (2 ^ 1 <= 2 ^ n)%N by rewrite leq_exp2l.
  case: (2 ^ n)%N => [|[|N]] // _ fermat; exists (a ^+ N); rewrite -exprSr.
  have same: (a ^+ N.+1) ^+ 2 = a ^+ N.+1 by rewrite expr2 {1}exprSr -mulrA -exprS fermat -exprSr.
  case: (bit (a ^+ N.+1 * u)); rewrite tr_idempotent // u1 mulr1 => e; last by rewrite e.
  by rewrite -fermat exprS e mulr0 eqxx in a0.
Qed.

Lemma has_inverse (a : GF) : exists b, (a != 0) ==> (b * a == 1).
Proof.
  case: (boolP (a != 0)); last by exists 0.
  apply: (inverse_exists 64) => // [b|].
    by case: (trace_bit _ (word_ofP b)); rewrite -word_of_tr => e; [left|right];
      apply: (can_inj word_ofK); rewrite e.
  have [z [w e]] := trace_one; exists (element z).
  by apply: (can_inj word_ofK); rewrite word_of_tr elementK // e.
Qed.

Definition inverse (a : GF) : GF := if a == 0 then 0 else xchoose (has_inverse a).

Lemma mulV a : a != 0 -> inverse a * a = 1.
Proof.
  rewrite /inverse; move: (xchoose _) (xchooseP (has_inverse a)) => b.
  by case: (a =P 0) => // _ /eqP.
Qed.

Lemma inverse0 : inverse 0 = 0.
Proof. by rewrite /inverse; move: (xchoose _) => b; rewrite eqxx. Qed.

Canonical GF_unitRingType := UnitRingType GF (FieldUnitMixin mulV inverse0).
Canonical GF_comUnitRingType := [comUnitRingType of GF].
Canonical GF_idomainType := IdomainType GF (FieldIdomainMixin (FieldMixin mulV inverse0)).

Lemma binary_field_proof a : word a -> a <> 0%Z -> exists b, word b /\ times b a = 1%Z.
Proof.
  move=> wa a0; exists (word_of (inverse (element a))); split=> //.
  rewrite -{2}(elementK a wa); apply: (congr1 word_of (mulV _ _)).
  by apply/eqP => /(congr1 word_of); rewrite elementK.
Qed.
