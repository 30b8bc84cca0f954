(** Distinct rows have distinct encodings. *)
From Hashfam Require Export string.Values rows.Definitions.

Local Notation is_bytes := (Forall (fun b => 0 <= b < 256)).

Lemma split_equal {A} (a b c d : list A) : a ++ b = c ++ d -> length a = length c -> a = c /\ b = d.
Proof. by elim: a c => [|x a IH] [|y c] //= [-> /IH Rest] [/Rest [-> ->]]. Qed.

Lemma key_bytes_length x : length (key_bytes x) = 8%nat.
Proof. by rewrite map_length; vm_compute. Qed.

Lemma form_range bits : 0 <= bits < 2 ^ 64 -> 0 <= form bits < 2 ^ 64.
Proof. by rewrite /form; case: (_ =? 0); last case: (_ <? _). Qed.

(** The tag gives the content's length. *)
Lemma content_size f : let (content, tag) := content_and_tag f in
  size content = (if tag <=? 15 then tag else if tag =? 20 then 0 else 8) /\ 0 <= tag <= 20.
Proof.
  have eight x : size (key_bytes x) = 8 by rewrite /size key_bytes_length.
  case: f => [|v|bits|s] /=; rewrite ?eight //; first by case: (0 <=? v); rewrite eight.
  by case E : (size s <=? 15); rewrite ?eight ?E //; have := size_ge0 s; lia.
Qed.

Lemma head_length f : length (head f) = 16%nat.
Proof.
  rewrite /head; case: (content_and_tag f) (content_size f) => c tag.
  by rewrite !app_length repeat_length /size; cbn [length]; case: Z.leb_spec; case: (tag =? 20);
    lia.
Qed.

Lemma head_content f g : head f = head g -> content_and_tag f = content_and_tag g.
Proof.
  rewrite /head; case: (content_and_tag f) (content_size f) => c tag [C _].
  case: (content_and_tag g) (content_size g) => c' tag' [C' _].
  rewrite !app_assoc => /(@app_inj_tail Z) [Padded E]; subst tag'.
  by case: (split_equal _ _ _ _ Padded) => [|-> //]; move: C C'; rewrite /size; lia.
Qed.

Lemma head_tells f g : valid f -> valid g -> head f = head g ->
  normal f = normal g /\ body f = body g \/
  exists s t, f = Bytes s /\ g = Bytes t /\ size s = size t /\ 15 < size s.
Proof.
  have Size s : bytes (2 ^ 64 - 1) s -> 0 <= size s < 2 ^ 64 by case; have := size_ge0 s; lia.
  move=> F G /head_content; move: F G.
  case: f => [_|v F|v /form_range F|s /Size F]; case: g => [_|w G|w /form_range G|t /Size G];
    cbn [content_and_tag normal valid] in *; do 2?case: Z.leb_spec => ?;
    move=> /pair_equal_spec [C Tag]; try lia; try (apply key_bytes_injective in C; try lia).
  - by left.
  - by left; rewrite C.
  - by left; have -> : v = w by lia.
  - by left; rewrite C.
  - by left; rewrite C.
  - by right; exists s, t.
Qed.

Lemma body_length f g : valid f -> valid g -> head f = head g -> length (body f) = length (body g).
Proof.
  move=> F G /(head_tells f g F G) [[_ ->] //|[s [t [-> [-> [E _]]]]]]; rewrite /body -E.
  by case: (_ <=? _); rewrite // !app_length !firstn_length !skipn_length; move: E; rewrite /size;
    lia.
Qed.

Lemma field_equal f g :
  valid f -> valid g -> head f = head g -> body f = body g -> normal f = normal g.
Proof.
  move=> F G /(head_tells f g F G) [[] //|[s [t [-> [-> [E Long]]]]]]; rewrite /body -E.
  case: Z.leb_spec => [|_]; first lia.
  set m := Z.to_nat (_ * 16); set n := Z.to_nat (_ - 16).
  have Overlap : Nat.min n m = n by rewrite /m /n /ceil_div; arith.
  move=> /(@split_equal Z) [|Front Back]; first by rewrite !firstn_length; move: E; rewrite /size;
    lia.
  by rewrite -(firstn_skipn n s) Back -{1}Overlap -firstn_firstn Front firstn_firstn Overlap
    firstn_skipn.
Qed.

(** After the heads come their bodies, and c bytes more. *)
Lemma heads_equal x y rest rest' c : Forall valid x -> Forall valid y ->
  flat_map head x ++ rest = flat_map head y ++ rest' ->
  length rest = (length (flat_map body x) + c)%nat -> length rest' =
    (length (flat_map body y) + c)%nat ->
  map head x = map head y /\ rest = rest'.
Proof.
  move=> X; elim: X y c => [|f l F _ IH] y c [|g m G Y] //; cbn [flat_map map].
  1, 2: by move=> /(f_equal (@length _)); rewrite !app_length head_length /=; lia.
  rewrite -!app_assoc !app_length => /(@split_equal Z) [|H E]; first by rewrite !head_length.
  rewrite (body_length f g F G H) H => R R'.
  by case: (IH m (length (body g) + c)%nat Y E) => [| |-> ->] //; lia.
Qed.

Lemma bodies_equal x y : Forall valid x -> Forall valid y ->
  map head x = map head y -> flat_map body x = flat_map body y -> same_row x y.
Proof.
  rewrite /same_row => X; elim: X y => [|f l F _ IH] y [|g m G Y] //; cbn [flat_map map].
  move=> [H Heads] /(@split_equal Z) [|B Bodies]; first exact: body_length.
  by rewrite (field_equal f g) // (IH m).
Qed.

Lemma encoding_last x f :
  encoding (x ++ [f]) = (flat_map head x ++ flat_map body (x ++ [f])) ++ head f.
Proof. by rewrite /encoding removelast_last last_last app_assoc; case: x. Qed.

Lemma encoding_injective x y :
  Forall valid x -> Forall valid y -> encoding x = encoding y -> same_row x y.
Proof.
  elim/rev_ind: x => [|f x _]; elim/rev_ind: y => [|g y _] // X Y; rewrite !encoding_last => E;
    have := f_equal (@length _) E; rewrite !(app_length _ (head _)) !head_length /=; try lia.
  move=> Length; case: (split_equal _ _ _ _ E) => [|Front Last]; first lia.
  move: (X) (Y) => /Forall_app [X' /Forall_cons_iff [F _]] /Forall_app [Y' /Forall_cons_iff [G _]].
  case: (heads_equal x y _ _ (length (body g)) X' Y' Front) => [| |Heads].
  1, 2: by rewrite flat_map_app /= app_nil_r app_length ?(body_length f g).
  by apply: bodies_equal => //; rewrite !map_app Heads /= Last.
Qed.

Lemma head_bytes f : valid f -> is_bytes (head f).
Proof.
  move=> F; have : is_bytes (fst (content_and_tag f)).
    have eight v := proj2 (key_bytes_bytes v).
    by case: f F => [|v|v|s] /=; [|case: (_ <=? _)| |case: (_ <=? _) => -[]] => * /=.
  rewrite /head; case: (content_and_tag f) (content_size f) => c tag [_ Tag] C.
  rewrite !Forall_app; do 2!split=> //; last by constructor=> //; lia.
  by apply/Forall_forall => b /(repeat_spec _ _ _) ->.
Qed.

Lemma body_bytes f : valid f -> is_bytes (body f).
Proof.
  case: f => //= s [_ S]; case: (_ <=? _) => //; apply/Forall_app; split; last exact: skipn_bytes.
  by move: (Z.to_nat _) S => n; rewrite -{1}(firstn_skipn n s) => /Forall_app [].
Qed.

Lemma encoding_bytes L row : Forall valid row -> size (encoding row) <= L -> bytes L (encoding row).
Proof.
  move=> Valid Size; split; [exact Size | clear Size]; elim/rev_ind: row Valid => [|f x _] Valid;
    first constructor.
  move: (Valid) => /Forall_app [X /Forall_cons_iff [F _]].
  rewrite encoding_last !(Forall_app _ _ (head f)) Forall_app !Forall_flat_map; split;
    last exact: head_bytes.
  by split; [apply: Forall_impl X => g /head_bytes | apply: Forall_impl Valid => g /body_bytes].
Qed.
