(** Lemma 3: the words that are read determine the string. *)
From Coq Require Import ssrbool.
From Hashfam Require Export string.Coordinates.

Local Notation is_bytes := (Forall (fun b => 0 <= b < 256)).

Definition number (n : nat) (s : list Z) : Z :=
  fold_right (fun byte higher => byte + 256 * higher) 0 (firstn n s).

Lemma number_step n s : is_bytes s ->
  [/\ number (S n) s = hd 0 s + 256 * number n (tl s), 0 <= hd 0 s < 256 & is_bytes (tl s)].
Proof. by case=> [|b r B R]; split=> //=; case: n. Qed.

Lemma number_bound n s : is_bytes s -> 0 <= number n s < 256 ^ Z.of_nat n.
Proof.
  elim: n s => [|n IH] s // /(number_step n) [-> B /IH].
  by rewrite Nat2Z.inj_succ Z.pow_succ_r; lia.
Qed.

Lemma number_injective n s t i : is_bytes s -> is_bytes t -> number n s = number n t ->
  (i < n)%nat -> nth i s 0 = nth i t 0.
Proof.
  have step (v : list Z) j : nth j v 0 = if j is S j then nth j (tl v) 0 else hd 0 v.
    by case: v j => [|a v] [|[|j]].
  elim: n s t i => [|n IH] s t i; first lia.
  move=> /(number_step n) [-> Bs S] /(number_step n) [-> Bt T] E; rewrite (step s) (step t).
  by case: i => [|i] I; [lia | apply: IH => //; lia].
Qed.

Lemma skipn_bytes n s : is_bytes s -> is_bytes (skipn n s).
Proof. by rewrite -{1}(firstn_skipn n s) => /Forall_app []. Qed.

Lemma W_bound L s j : bytes L s -> 0 <= W s j < 2 ^ 64.
Proof. by move=> [_ /(skipn_bytes (Z.to_nat j)) /(number_bound 8)]. Qed.

Lemma word_differs L s t p j :
  bytes L s -> bytes L t -> s.[p] <> t.[p] -> 0 <= j <= p -> p < j + 8 ->
  W s j <> W t j.
Proof.
  have skip n i (v : list Z) : nth i (skipn n v) 0 = nth (n + i) v 0.
    by elim: n v => [|n IH] [|a v] //=; case: (i).
  move=> [_ S] [_ T] Ne J P /(number_injective 8 _ _ (Z.to_nat (p - j))) E; apply: Ne.
  have -> : Z.to_nat p = (Z.to_nat j + Z.to_nat (p - j))%nat by lia.
  by rewrite -!skip; apply: E; [exact: skipn_bytes.. | lia].
Qed.

Lemma byte_differs (s t : list Z) : size s = size t -> s <> t ->
  exists2 p, 0 <= p < size s & s.[p] <> t.[p].
Proof.
  move=> E Ne; case: (same_or_differ (size s) (fun p => s.[p]) (fun p => t.[p])) => // Same.
  case: Ne; apply: (nth_ext _ _ 0 0) => [|i I]; first by move: E; rewrite /size; lia.
  by rewrite -(Nat2Z.id i); apply: Same; rewrite /size; lia.
Qed.

Lemma stripe_words_bound L s start j e t : bytes L s -> 0 <= stripe_words s start j e t < 2 ^ 64.
Proof.
  move=> [_ S]; apply: (number_bound 8); apply: skipn_bytes; set l := map _ _.
  case: (nth_in_or_default (Z.to_nat j) l []) => [/in_map_iff [i [<- _]]|->] //.
  exact: skipn_bytes.
Qed.

Lemma stripe_words_at s start j e t : 0 <= j < 64 -> 0 <= start j -> 0 <= 64 * e + 8 * t ->
  stripe_words s start j e t = W s (start j + (64 * e + 8 * t)).
Proof.
  have twice a b (v : list Z) : skipn b (skipn a v) = skipn (a + b) v.
    by elim: a v => [|a IH] [|x v] //=; case: (b).
  move=> J Start Place; rewrite /stripe_words (_ : below 64 = map Z.of_nat (seq 0 64)).
    by vm_compute.
  rewrite map_map; set f := fun i : nat => _.
  rewrite (nth_indep _ [] (f 0%nat)); first by rewrite map_length seq_length; lia.
  rewrite map_nth seq_nth; first lia.
  by rewrite /f /W twice; congr (fold_right _ _ (firstn _ (skipn _ _))); rewrite /= Z2Nat.id; lia.
Qed.

Section SameLength.
  Context (L : Z) (s t : list Z) (S : bytes L s) (T : bytes L t) (E : size s = size t)
    (Ne : s <> t).

  Lemma short_words_differ : size s <= 16 -> W s 0 <> W t 0 \/ W s 8 <> W t 8.
  Proof.
    have [p P /(word_differs L s t p _ S T) D] := byte_differs s t E Ne.
    by case: (Z.lt_ge_cases p 8); [left | right]; apply: D; lia.
  Qed.

  Lemma medium_words_differ : 16 < size s ->
    (exists2 j, 0 <= j < 2 * (ceil_div (size s) 16 - 1) & W s (8 * j) <> W t (8 * j)) \/
    W s (size s - 16) <> W t (size s - 16) \/ W s (size s - 8) <> W t (size s - 8).
  Proof.
    have [p P /(word_differs L s t p _ S T) D] := byte_differs s t E Ne.
    rewrite /ceil_div => Long; case: (Z.lt_ge_cases p (size s - 16)) => Early.
      by left; exists (p / 8); last apply: D; arith.
    by right; case: (Z.lt_ge_cases p (size s - 8)); [left | right]; apply: D; lia.
  Qed.

  Lemma long_words_differ : 128 <= size s -> exists b j e i,
    0 <= b < ceil_div (ceil_div (size s) 128) 64 /\ 0 <= j < stripes (size s) b /\
    0 <= e < 2 /\ 0 <= i < 8 /\ block s (size s) b j e i <> block t (size s) b j e i.
  Proof.
    have [p P /(word_differs L s t p _ S T) D] := byte_differs s t E Ne.
    move=> Long; pose o := p - Z.min (128 * (p / 128)) (size s - 128).
    have O : 0 <= o < 128 by rewrite /o; arith.
    exists (p / 128 / 64), ((p / 128) mod 64), (o / 64), (o mod 64 / 8).
    rewrite /stripes /ceil_div; do 4!(split; first by clearbody o; arith).
    have Start : Z.min (128 * (p / 128)) (size s - 128) = p - o by lia.
    have Op : o <= p by rewrite /o; arith.
    clearbody o; rewrite /block !stripe_words_at -?Z.div_mod ?Start //; try by clear Start; arith.
    by clear Start; apply: D; arith.
  Qed.
End SameLength.
