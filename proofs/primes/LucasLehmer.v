(** The Lucas-Lehmer test, in the direction that proves a number prime.

    Let w = 2 + sqrt 3. If w^(2^k) = -1 modulo a divisor q > 2 of n, the first 2^(k+1) powers of w
    are distinct mod q. There are only q^2 numbers a + b sqrt 3, so q^2 >= 2^(k+1). *)
From Coq Require Import ssreflect List ZArith Znumtheory Zdiv Lia Morphisms.
Open Scope Z_scope.

(** (a, b) stands for a + b sqrt 3. *)
Definition times (x y : Z * Z) : Z * Z :=
  (fst x * fst y + 3 * (snd x * snd y), fst x * snd y + snd x * fst y).
Definition reduce (q : Z) (x : Z * Z) : Z * Z := (fst x mod q, snd x mod q).

Fixpoint squarings (n : Z) (k : nat) (x : Z * Z) : Z * Z :=
  if k is S k then squarings n k (reduce n (times x x)) else x.

Fixpoint power (x : Z * Z) (n : nat) : Z * Z := if n is S n then times x (power x n) else (1, 0).

Local Ltac pair_ring := apply: injective_projections; cbn [times fst snd]; ring.

Lemma power_add x i j : power x (i + j) = times (power x i) (power x j).
Proof. by elim: i => [|i IH]; cbn [power Nat.add]; rewrite ?IH; pair_ring. Qed.

Lemma power_square x n : power (times x x) n = times (power x n) (power x n).
Proof. by elim: n => [|n IH]; cbn [power]; rewrite ?IH; pair_ring. Qed.

Lemma power_double x n : power x (2 * n) = power (times x x) n.
Proof. by rewrite power_square -power_add; congr power; lia. Qed.

Section Divisor.
  Context (q : Z) (q_large : 2 < q).

  Definition same (x y : Z * Z) : Prop := reduce q x = reduce q y.

  Local Instance same_equivalence : Equivalence same.
  Proof. by rewrite /same; split; congruence. Qed.

  Local Instance times_same : Proper (same ==> same ==> same) times.
  Proof.
    move=> x x' [A B] y y' [C D]; rewrite /same /reduce; cbn [times fst snd].
    by congr pair; repeat (apply: Zplus_eqm || apply: Zmult_eqm).
  Qed.

  Lemma power_same x y n : same x y -> same (power x n) (power y n).
  Proof. by move=> E; elim: n => [|n IH] //=; apply: times_same. Qed.

  Lemma reduce_same n x : 0 < n -> (q | n) -> same (reduce n x) x.
  Proof. by move=> N D; rewrite /same /reduce /= -!Zmod_div_mod //; lia. Qed.

  Lemma squarings_same n k x : 0 < n -> (q | n) -> same (squarings n k x) (power x (2 ^ k)).
  Proof.
    move=> N D; elim: k x => [|k IH] x; first by congr reduce; cbn -[times]; pair_ring.
    by rewrite Nat.pow_succ_r' power_double /= IH; apply/power_same/reduce_same.
  Qed.

  Lemma power_one x i j : same (power x i) (1, 0) -> same (power x (j * i)) (1, 0).
  Proof. by move=> E; elim: j => [|j IH] //=; rewrite power_add E IH. Qed.

  Lemma order k x d :
    same (power x (2 ^ k)) (-1, 0) -> same (power x d) (1, 0) -> ~ (0 < d < 2 * 2 ^ k)%nat.
  Proof.
    have signs : ~ same (1, 0) (-1, 0).
      by case; rewrite Z.mod_1_l -?(Z_mod_plus_full (-1) 1 q) ?Z.mod_small; lia.
    elim: k x d => [|k IH] x d Half One Small.
      by apply: signs; rewrite -Half -One (_ : d = 1%nat) //; cbn in Small; lia.
    have [[e E]|[e E]] := Nat.Even_or_Odd d.
      apply: (IH (times x x) e); rewrite -?power_double -?E //; cbn in Small; lia.
    have Full : same (power x (2 ^ S k + 2 ^ S k)) (1, 0) by rewrite power_add Half.
    apply: signs; rewrite -(power_one _ _ (2 ^ S k) One).
    have -> : (2 ^ S k * d = 2 ^ S k + e * (2 ^ S k + 2 ^ S k))%nat by lia.
    by rewrite power_add Half (power_one _ _ e Full).
  Qed.

  Lemma powers_differ k x i j :
    same (power x (2 ^ k)) (-1, 0) -> (i < j < 2 * 2 ^ k)%nat -> ~ same (power x i) (power x j).
  Proof.
    move=> Half Small E; apply: (order k x (i + (2 * 2 ^ k - j)) Half); last lia.
    rewrite power_add E -power_add (_ : (j + _ = 2 ^ k + 2 ^ k)%nat); first lia.
    by rewrite power_add Half.
  Qed.

  Lemma divisor_large k x : same (power x (2 ^ k)) (-1, 0) -> 2 * 2 ^ Z.of_nat k <= q * q.
  Proof.
    move=> Half; pose residues := map Z.of_nat (seq 0 (Z.to_nat q)).
    pose powers := map (fun i => reduce q (power x i)) (seq 0 (2 * 2 ^ k)).
    suff : (length powers <= length (list_prod residues residues))%nat.
      by rewrite prod_length !map_length !seq_length -(Nat2Z.inj_pow 2); nia.
    apply: NoDup_incl_length.
      apply/(NoDup_nth _ (reduce q (power x 0))) => i j.
      rewrite map_length seq_length !(map_nth (fun i => reduce q (power x i))) => I J.
      rewrite !seq_nth //= => E; have := powers_differ k x i j Half.
      have := powers_differ k x j i Half; rewrite /same E.
      by case: (Nat.lt_total i j) => [|[]] // ? A B; [case: B | case: A].
    have residue a : In (a mod q) residues.
      have := Z.mod_pos_bound a q; rewrite in_map_iff; exists (Z.to_nat (a mod q)).
      by rewrite in_seq; lia.
    by move=> y /in_map_iff [i [<- _]]; apply: in_prod.
  Qed.
End Divisor.

Lemma lucas_lehmer k n :
  2 < n < 2 * 2 ^ Z.of_nat k -> n mod 2 = 1 -> squarings n k (2, 1) = reduce n (-1, 0) -> prime n.
Proof.
  move=> Size Odd Test; case: (prime_dec n) => // /not_prime_divide [|a [A [b E]]]; first lia.
  have large q : (q | n) -> 1 < q -> n < q * q.
    move=> D Q; have Q2 : 2 < q.
      by case: (Z.eq_dec q 2) D => [-> /Zdivide_mod|]; lia.
    have N : 0 < n by lia.
    suff /(divisor_large q Q2) : same q (power (2, 1) (2 ^ k)) (-1, 0) by lia.
    by rewrite /same -(squarings_same q Q2 n) // Test; apply: reduce_same.
  have : n < a * a by apply: large; [exists b | lia].
  have : n < b * b by apply: large; [exists a; lia | nia].
  nia.
Qed.
