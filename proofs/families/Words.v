(** Words with xor and [times] are a commutative ring, and a fact about its trace. *)
From Hashfam Require Import common.Bits families.Definitions.

Lemma word_lxor a b : word a -> word b -> word (Z.lxor a b).
Proof. exact: lxor_bound. Qed.

Lemma word_times_t a : word a -> word (times_t a).
Proof.
  rewrite /word !bounded_bits // => high i ?.
  have -> : i = Z.succ (i - 1) by lia.
  rewrite Z.lxor_spec Z.testbit_even_succ; first lia.
  have [->|?] := Z.eq_dec (i - 1) 63; first by case: Z.testbit.
  rewrite high; first lia.
  case: (Z.testbit a 63); last by rewrite Z.bits_0.
  by rewrite Z.bits_above_log2 // -[Z.log2 _]/64; lia.
Qed.

Lemma word_times a b : word b -> word (times a b).
Proof.
  move=> wb; case: a => // a /=.
  by elim: a => //= a /word_times_t // ?; apply: word_lxor.
Qed.

Lemma times_t_lxor a b : times_t (Z.lxor a b) = Z.lxor (times_t a) (times_t b).
Proof.
  have double z : 2 * z = Z.shiftl z 1 by [].
  rewrite /times_t !double Z.shiftl_lxor Z.lxor_spec; move: (_ + 1) => modulus.
  by case: (Z.testbit a 63); case: (Z.testbit b 63); cbn [xorb]; xor_identity.
Qed.

Lemma times_lxor a b c : times a (Z.lxor b c) = Z.lxor (times a b) (times a c).
Proof. by case: a => // a /=; elim: a => //= a ->; rewrite times_t_lxor //; xor_identity. Qed.

(** Multiplying by a commutes with every linear map that commutes with multiplying by t. *)
Lemma times_commutes g a b :
  g 0 = 0 -> (forall x y, g (Z.lxor x y) = Z.lxor (g x) (g y)) ->
  (forall x, g (times_t x) = times_t (g x)) -> g (times a b) = times a (g b).
Proof.
  move=> zero linear shift; case: a => // a /=.
  by elim: a => //= a IH; [rewrite linear|]; rewrite shift IH.
Qed.

Lemma times_swap a b c : times a (times b c) = times b (times a c).
Proof.
  apply: times_commutes => [|x y|x]; [|exact: times_lxor|].
    by have := times_lxor a 0 0; rewrite !Z.lxor_nilpotent.
  by symmetry; apply: times_commutes => //; apply: times_t_lxor.
Qed.

Lemma times_1 a : word a -> times a 1 = a.
Proof.
  have low z : 0 <= z < 2 ^ 63 -> times_t z = 2 * z.
    by rewrite bounded_bits // /times_t => -> //; rewrite Z.lxor_0_r.
  rewrite /word; case: a => // [a|a]; last lia.
  cbn [times]; elim: a => [a IH|a IH|] ?; cbn [times_positive]; last reflexivity.
  all: by rewrite IH ?low; try lia.
Qed.

Lemma times_comm a b : word a -> word b -> times a b = times b a.
Proof. by move=> wa wb; rewrite -{1}(times_1 b wb) times_swap times_1. Qed.

Lemma times_assoc a b c : word b -> word c -> times a (times b c) = times (times a b) c.
Proof. by move=> wb wc; rewrite (times_comm b) // times_swap times_comm //; apply: word_times. Qed.

Lemma word_induction (P : Z -> Prop) :
  P 0 -> (forall i, 0 <= i < 64 -> P (2 ^ i)) ->
  (forall a b, word a -> word b -> P a -> P b -> P (Z.lxor a b)) -> forall a, word a -> P a.
Proof.
  move=> zero basis closed.
  suff H: forall n, 0 <= n -> n <= 64 -> forall a, 0 <= a < 2 ^ n -> P a by apply: H.
  apply: natlike_ind => [_ a ?|n n0 IH n64 a]; first by have -> : a = 0 by lia.
  have := Z.pow_le_mono_r 2 _ 64 eq_refl n64; rewrite Z.pow_succ_r // => ? ?.
  have [?|?] := Z.lt_ge_cases a (2 ^ n); first by apply: IH; lia.
  have rest: 0 <= a - 2 ^ n < 2 ^ n by lia.
  rewrite -(Z.sub_add (2 ^ n) a) Z.add_nocarry_lxor.
    apply: Z.bits_inj_0 => i; rewrite Z.land_spec Z.pow2_bits_eqb //.
    case: Z.eqb_spec => [<-|_]; last exact: Bool.andb_false_r.
    by move/(bounded_bits _ _ n0): rest => -> //; lia.
  by apply: closed; [| |apply: IH|apply: basis]; rewrite /word; lia.
Qed.

(** a + a^2 + a^4 + ..., with n terms. *)
Fixpoint trace (n : nat) (a : Z) : Z :=
  match n with O => 0 | S n' => let rest := trace n' a in Z.lxor a (times rest rest) end.

Lemma trace_basis : map (fun i => trace 64 (2 ^ i)) (below 64) = repeat 0 61 ++ [1; 0; 1].
Proof. by vm_cast_no_check (eq_refl (repeat 0 61 ++ [1; 0; 1])). Qed.

Lemma word_trace n a : word a -> word (trace n a).
Proof. by move=> wa; elim: n => //= n IH; apply/word_lxor/word_times. Qed.

Lemma trace_lxor n a b : word a -> word b -> trace n (Z.lxor a b) = Z.lxor (trace n a) (trace n b).
Proof.
  move=> wa wb; elim: n => //= n ->;
    move: (trace n a) (trace n b) (word_trace n a wa) (word_trace n b wb).
  move=> x y wx wy; have wxy := word_lxor x y wx wy.
  by rewrite times_lxor !(times_comm (Z.lxor x y)) // !times_lxor (times_comm x y) //; xor_identity.
Qed.

Lemma trace_bit a : word a -> trace 64 a = 0 \/ trace 64 a = 1.
Proof.
  move: a; apply: word_induction => [|i /in_below inside|a b wa wb]; first by left.
    have := in_map (fun i => trace 64 (2 ^ i)) _ _ inside; rewrite trace_basis;
      move: (trace _ _) => t.
    by case/in_app_iff=> [/(repeat_spec _ _ _)|/=]; lia.
  by rewrite trace_lxor // => - [] -> [] ->; auto.
Qed.

Lemma trace_one : exists a, word a /\ trace 64 a = 1.
Proof. by exists (2 ^ 61); split; last vm_compute. Qed.
