# The words that shape a question for `ask`, as opposed to naming its subject. Each list holds regular expressions,
# separated by commas, for whole words in lower case with е for ё.

asks_figure: >-
  сколько, скольки, ско+к[ао], какой, какая, какое, какие, какую, какого, каком, каким, каких, каков\w*, чему рав\w+,
  what(?! (?:if|about)), whats, which(?! is), how (?:much|many|long|wide|deep|thick|high|big|large|heavy|far|tall|cold|hot)
asks_other: >-
  почему, зачем, откуда, отчего, где, куда, когда, как(?! (?:вам|думаете|считаете|оно|там)), чем отлич\w+, why, where, when (?:is|are|do|does|must|should), how(?! about)
asks_need: >-
  нуж(?:ен|на|но|ны), надо, обязател\w+, требуется, требуются, необходим\w*, need\w*, required, must, have to, has to, mandatory, necessary
asks_leave: >-
  можно, могу, можем, допус(?:тим\w*|кается|каются|кает), разреш\w+, про(?:й|хо)д\w+, годится, годятся, сойдет, пойдет, пойдут, подойд\w+, подход\w+, норм, норм[аеуы], нормам, нормами, нормал\w+, ок,
  хват\w+, достаточ\w+, прокат(?:ит|ят), катит, вписыва\w+, укладыва\w+, уложимся, влез\w+, соответству\w+, примени\w+, законно, верно, правильно, ли, соглас(?:ует|уют|овать|уем|овывать), подпис(?:ать|ывать), подпиш\w+, пропуст(?:ят|ит|ить), пропускать, позвол\w+, возмож\w+, совместим\w*, приемлем\w+, корректно, годно, годен, годна, пригод\w+, устроит, прокан\w+, окей, порядке, хорошо,
  ok, okay, fine, allowed, allow, acceptable, permitted, permissible, pass\w*, enough, sufficient, can, may, compl\w+, works?, valid, good, alright, legal, covered, cover, possible, adequate, suitable, correct, right, fits?, accept(?:ed)?, approved?, permits?, allows, applicable, compatible, feasible,
  потянет, fly
# With one of the first, and no request for leave but one of the second, the figure is a guess at the limit.
names_a_limit: >-
  макс, мин(?=\.? (?:длин|ширин|высот|толщин|глубин|диаметр|катет|марк)\w+), максимал\w+, минимал\w+, наибольш\w+, наименьш\w+, предел[аы]?, предельн\w+, ограничени\w+(?! нет), (?:допустим|допускаем|разрешенн)(?:ый|ая|ое|ые), (?:можно|допускается|разрешено|разрешается)(?: \w+)? только,
  maximum, minimum, max, min, limit, longest, largest, allowable, only (?:be|allowed)
confirms: верно, правильно, ли, right, correct
# After these, “yes” would mean a breach.
inverts: >-
  наруш\w+, ошибк\w+, замечани\w+, проблем\w+, много\w?, многовато, мало, маловато, слишком, перебор, нельзя(?! ли), запрещ\w+, запрет\w*, брак\w*, превыш\w+, косяк, плохо, страшно, критично, заверн\w+, заворачива\w+, заруб\w+, забраку\w+, переделыва\w+, отклон(?:ят|ить), придер\w+, опасно, криминал\w*,
  не (?:про\w+|годится|пойдет|подойдет|подходит), too, problem, violat\w+, breach\w*, exceed\w*, wrong, forbidden, prohibited, reject\w*, fail\w*, issue, bad,
  придир\w+, придра\w+, руга\w+, прав[аы]?, требу(?:ет|ют), настаива\w+, сомнева\w+, спор(?:им|ит|ят), страшн\w+, смуща\w+, боимся, боюсь, беда, беспоко\w+, возража\w+, выда(?:ть|вать), insists?, objects?, objection, worry, concern, mistake, error,
  ограничений, претензи\w+, возражени\w+, вопросы, вопросов
# Turns of speech whose negation or comparison denies nothing. They are dropped.
idioms: >-
  или нет, или не(?:льзя| надо| нужно| пойдет| пройдет| проходит), да или нет, or not, yes or no, не (?:слишком )?(?:много|мало|многовато|маловато|перебор|жирно)(?: ли)?(?! \d),
  не слишком(?: ли)?(?: (?:длинн|коротк|тяжел|тонк|узк|высок|велик|мал|больш)\w*)?, не (?:будет ли )?наруш\w+(?: ли)?, не превыш\w+ ли, не подскаж\w+, не знаю, не уверен\w*, не пойму, не помню, not sure,
  too (?:much|many|long|short|heavy|thin|narrow|high|low|big|small|little|shallow|cold|hot|tall|wide|deep), no\.(?= ?\d), (?<=fan )no, №, number(?= \d), номер\w*(?= \d), don not know,
  в\. ?4, (?<=серии )iv(?! (?:ветр|снег|район)), (?<=\d )как(?= (?:по|в|на) ), или (?:делить|резать|переделывать|менять)(?=\?), или как, или что, это как(?=,), на грани, из-за, вып(?:уск\w*)?\.? ?(?:iv|4|3с|0-3), (?:от|после|до) (?:эксперт|заказчик|подрядчик|проектировщик|технолог|смежник)\w*, от серии, within (?:the )?(?:limits?|tolerance|scope|range|series|rules), до(?= (?:как|скольк)), sign off, у нас, по серии, по нормам, по альбому
negations: >-
  не, нет, нету, без, отсутству\w+, ни, not, no, without, none, never, cannot, lacks?, lacking, missing, omitted, omit, убрали, забыли, отказались
# At the end of a question they ask. Earlier in it they deny something.
denials: нельзя, запре[тщ]\w*, forbidden, prohibited
# After a negation these tell of a shortfall.
lacking: хват\w+, достаточ\w+, enough, sufficient
# They compare, bound or set one thing against another. Only an input's own name or title accounts for one.
relations: >-
  бол+ь?ше, мень?ше, более, менее, свыше, выше, ниже, сверх, короче, легче, тоньше, толще, шире, глубже, мельче, чаще, реже, ближе, дальше, длин+ей, тяжелей, холоднее,
  \w\w+(?<![хждмтщчш]н)(?<![щчш])(?<!внутренн)(?<!крайн)ее, чем, кроме, вместо, плюс, против, или, либо, от, до, между, через, после, перед, кажд\w+, обе(?:их)?, об(?:а|оих), друг(?:ой|ая|ое|ие|ого|ом|их|ую),
  more, less, fewer, above, below, beyond, longer, shorter, heavier, lighter, thinner, thicker, wider, narrower, taller, higher, deeper, colder, hotter, larger, bigger, smaller, greater, stronger, weaker,
  except, instead, plus, versus, vs, or, than, unless, from, up, until, within, between, after, before, each, every, both, either, other, another, off, apart,
  около, рядом, возле, вблизи, вне, снаружи, напротив, near, next, beside, outside
# Senses of the thesaurus that alter a figure. The same holds for them.
changes: [increase, reduce, addition, half, replace, total, other, share, cut, interrupt, strengthen, rescale]
# Talk around a case: it changes none, even beside a figure. Any other word must be accounted for by the inputs or the
# provision, so a word that is missing here costs an answer, and one that does not belong here may give a wrong one.
talk: >-
  привет, здравствуйте, добрый, день, вечер, спасибо, плиз, пож, пжл, слушай\w*, скажи, подскажи, помогите, гляньте, посмотрите, кстати, вроде, ну, ка, таки, ж, вопрос\w*, ребят\w*, народ, мужики, срочно, интересно, значит, например, скажем,
  итоге, итого, факту?, фактическ\w+, реальн\w+, только, целых, аж, ровно, впритык, примерно, порядка, где, опять, снова, теперь, сейчас, потом, вполне, точно, сразу, пока, прямо?, просто, вдруг, все, разве, неужели, правда, серьезно, тупо,
  ничего, постоянно, обычно, сам[иао]?, свои\w?, своем, наш\w*, нов(?:ый|ая|ом|ого|ое), данн(?:ый|ая|ой|ом|ого), так(?:ом|ого|ую|им|их|ими), это[тм], этому, какой, везде, формально, принципе, целом, смысле, общем,
  эксперт\w*, госэксперт\w*, заказчи[кц]\w*, клиент\w*, инвестор\w*, (?:суб|ген)?подрядчик\w*, проектировщик\w*, проектант\w*, конструктор\w*, расчетчик\w*, прораб\w*, технолог(?:и|а|ам|ов)?, архитектор\w*, гип\w?, гап\w?, монтажник\w*,
  строител(?:[иья]|ям|ей), застройщик\w*, коллег\w+, смежник\w*, инженер(?:ы|а|у|ам)?, начальни\w+, шеф\w?, автор\w?, технадзор\w*, надзор\w?, проверяющ\w+, студент\w*, стажер\w*, арматурщик\w*, бетонщик\w*, изыскател\w+, геолог(?:и|ам)?, поставщик\w*, снабжен\w+,
  проект(?:[аеуы]|ом|ах)?, чертеж\w*, кж, км, кмд, пз, тз, рд, записк\w+, документ\w*, спецификаци\w+, задани[еюи], отчет\w?, сери(?:[яиюе]|ей), альбом\w*, выпуск\w*, пункт\w*, рекомендаци\w+, типов(?:ой|ому|ом|ая|ые|ых), типовух\w+, правил(?:а|ам|ами)?,
  услови\w+, требовани\w+, вариант\w*, случа[йея]\w*, решени\w+, штук[аи]?, шт, расчет(?:[ау]|ом|ам)?, предел(?:[аеу]|ах|ы)?, предельн\w+, допуске, допускаем\w+, ограничени\w+, максимум, минимум, максимал\w+, минимал\w+, наибольш\w+, наименьш\w+, сам(?:ый|ая|ое), величин\w+, значени\w+,
  хо[чт](?:у|ет|ется|ят|им|ите|ел[иао]?|елось), (?:по|вы)?став(?:ил[иа]?|им|ить|ят|ит|ится|ятся|лю|лен[аоы]?), остав(?:ил[иа]?|им|ить|ляем|лять|лен[аоы]?), с?дела(?:ть|л[иа]?|ем|ю|ют|ет|н[аоы]?), прин(?:ять|ял[иа]?|ят[аоы]?|има(?:ть|ем|ю|ют|ет|ется)), прим(?:ем|ут|ет),
  залож(?:ить|ил[иа]?|им|ен[аоы]?), закладыва\w+, вз(?:ять|ял[иа]?|ят[аоы]?), возьм\w+, брать, бер(?:ем|у|ут|ет), примен(?:ить|ять|ил[иа]?|яем|яют|ен[аоы]?|ени[ея]|яется), использ\w+, пользоваться, пред(?:лага|лож)\w+, планиру\w+, собира(?:емся|ются|ется|юсь), реш(?:ил[иа]?|ено),
  прос(?:ит|ят), говор\w+, сказа\w+, утвержда\w+, уверя\w+, пиш(?:ет|ут), написа\w+, указа(?:н[аоы]?|л[иа]?|ть), зада(?:н[аоы]?|л[иа]?|ть), нарисова\w+, (?:за|с)?проектир(?:ова(?:л[иа]?|н[аоы]?|ть)|у\w+), предусм[оа]тр\w+, назнач(?:ить|ил[иа]?|ен[аоы]?|аем|ать),
  выбра\w+, выбира\w+, подобра\w+, присла\w+, принес\w*, приш(?:ел|л[аио]), привез\w*, получ(?:ил\w*|ается|аются|ится|аем), выш(?:ел|л[аио]), выход(?:ит|ят), выйдет, оказа\w+, состав(?:ля(?:ет|ют)|ил[аио]?|ит), рав(?:ен|н[аоы]|ной|ным|ную), име(?:ем|ет|ют|ется|ть), быва(?:ет|ют),
  сто(?:ит|ят|ять), ид(?:ет|ут|ем|ти), (?:по)?стро(?:им|ить|ят|ится), (?:за|на|про)мер(?:ил[иа]?|яли|ы|у|ам), показа\w+, показыва\w+, виж?у, видим, смотр\w+, провер(?:яю|яем|ить|ьте|ь|ку|ке), дума\w+, с?чита(?:ю|ете|ет|ем|ть|ется), посчита\w+, скажете, скажет,
  установ(?:ить|ил[иа]?|им|лен[аоы]?), устро(?:ить|ил[иа]?|ен[аоы]?), выполн(?:ить|ил[иа]?|им|ен[аоы]?|яется), пустить, обойтись, обойдемся, клад(?:ем|ут), класть, (?:по|у)лож(?:ить|ил[иа]?|им|ен[аоы]?), покрыва(?:ет|ют), охвач\w+, охватыва\w+, действу(?:ет|ют), распространя\w+, попада\w+,
  да(?:[ею]т|л[иа]?|ть|ем), минус, вечн\w+, многолетн\w+, метод(?:ом|у)?, способ(?:ом|у)?, од(?:ин|на|но|ном|ной|ну|ним), нем, ним, нее, него, ней, них, район(?:[аеы]|ах)?,
  hi, hello, thanks, guys, quick, question, please, client, contractor, subcontractor, engineers?, architect, reviewer, checker, designer, owner, boss, colleague, supplier, drawings?, documents?, project, design, designed, designing, series, album, code, clause, rules?, limits?, spec, guide, recommendations?,
  only, exactly, actually, currently, now, roughly, around, approximately, really, already, still, standard, typical, new, case, option, maximum, minimum, max, min, largest, longest, biggest, smallest, greatest, least, most, allowable, requirements?, value, scope, range, method,
  want(?:s|ed)?, show(?:s|n|ed)?, giv(?:es?|en), puts?, us(?:e[sd]?|ing), plan(?:s|ned|ning), says?, said, comes?, came, went, mad?k?es?, making, took, taken, measured, specif(?:y|ies|ied), propos(?:e[sd]?|ing), asks?, suggests?, chose, chosen, choose, picked, select(?:ed)?, adopt(?:ed)?,
  build, built, keep, kept, leave, left, stay, turn(?:s|ed), set, placed?, provided?, install(?:ed)?, drawn, drew, think, see, check, checking, calculated, calculation, apply, applies, meets?, satisf(?:y|ies), minus, one, ll, lot, wanna, gonna, im, let, lets,
  процент(?:ов|ах|а)?, метр(?:ов|ах|а), тонн(?:ах|ы)?, миллиметр\w+, мм, заводе, percent, metres, meters, tonnes,
  геодезист\w*, геодези[яи], съемк\w+, исполнительн\w+, сварщик\w*, мастер[ау]?, бригад\w+, рабочие, директор\w*, руководител\w+, главспец\w*, нормоконтрол\w+, преподавател\w+, изготовител\w+, производител[ьия], хозя\w+, собственник\w*, арендатор\w*, товарищ\w*, друзья, господа, курсов\w+, диплом\w*, surveyor, fabricator, erector, manager, site team,
  вста(?:нет|нут|ет|л[аи]?), стан(?:ет|ут), стал[аои]?(?<!стали), смонтир(?:ова(?:л[иа]?|н[аоы]?|ть)|уем), монтир(?:овать|уем|уют), возв(?:одим|одить|ести), заказа(?:л[иа]?|ть|н[аоы]?), купи(?:л[иа]?|ть), закупи\w+, наш(?:ел|л[аи]), обнаруж\w+, заметил\w*, выясни\w+, увидел\w*, получен[аоы]?, числится, значится, прописа\w+, записа\w+, отда\w+, сда(?:ем|ть|вать), впиш\w+, вписа\w+, улож\w+ся, пролез\w+, работа(?:ет|ют|ть), рассчитан[аоы]?, рассчита(?:л[иа]?|ть), рассматрива\w+, прикид\w+, прикинул\w*, жела\w+, лепи\w+, влепи\w+, воткну\w+, замахну\w+,
  короч, типа, блин, чисто, честно, конечно, наверн\w+, видимо, похоже, кажется, случайно, зато, однако, поэтому, причем, притом, ибо, нынче, тут, вон, ага, ладно, целиком, вполне, довольно, совсем, строго, четко, именно, вашему, мнению, мнение, ваш\w*, мо(?:ем|его|ей|ему|и|е), ситуаци\w+, дело, схем[аеуы], исходн\w+, данн(?:ые|ым), проектн(?:ая|ый|ое|ые),
  кг, кгс, тс, кн, kg, завод[аыу]?, сортамент\w*, насчита\w+, собрать, собира(?:ем|ть), забаб\w+, отгроха\w+, намути\w+, нагороди\w+, придума\w+, задума\w+, затея\w+, заяв\w+, наметил\w*, намеча\w+, предполага\w+, ожида\w+, утверди\w+, утвержден[аоы]?, определ(?:ил[иа]?|ен[аоы]?), вычисл\w+, измер\w+,
  скольки, ско+к[ао], макс, диапазон\w*, продолж\w+, нормуль, проскочит, проскочим,
  очень, very,
  всех, all,
  пуска(?:ть|ем|ют)
# Beside a force, a mass or a pressure these say no more than that it is one. The second list asks whether it is borne.
weighing: >-
  нагруз\w+, нагруж\w+, нагрузить, грузи\w+, вес(?:[аеу]|ом|ит|ят)?, масс(?:[аыуе]|ой), сил(?:[аыуе]|ой), усили[еяюи]\w?, дав(?:ит|ят), давлени\w+, приход(?:ится|ит|ят), переда(?:ет|ют|ем|ть)(?:ся)?, опира\w+, опер(?:еть|ли|т[аоы]?), обопр\w+, прикладыва\w+, прилож\w+,
  лож(?:ится|атся), вис(?:ит|ят), веша\w+, повес\w+, подвес(?:ить|ил[иа]?|им), цепля\w+, (?:за|под|при)цеп\w+, тяжел(?:ый|ая|ое|ые), от,
  loads?, loaded, loading, weights?, weigh(?:s|ing), mass, force, reaction, applied, rest(?:s|ing)?, sit(?:s|ting)?, bears?, acting, hung, hang(?:s|ing)?, heavy, from,
  реакци\w+, сад(?:ится|ятся), сядет, ляжет
bearing: выдерж(?:ит|ат|ивает|ивают), потян(?:ет|ут), тян(?:ет|ут), держ(?:ит|ат), нес(?:ет|ут), понес(?:ет|ут), takes?, carry, carries, hold, holds, withstand, handle, support
cranes: кран\w*, тельфер\w*, тал[ьи], cranes?, hoists?
# For `ask` alone these words also have a sense of the thesaurus.
wider:
  building: >-
    склад(?:[аеуы]|ом|ов)?, многоэтажк\w+, этажерк\w+, ангар\w*, промздани\w+, объект\w*, стройк\w+, школ\w+, больниц\w+, детсад\w*, поликлиник\w+, магазин\w*, общежити\w+, садик\w*, ясл\w+, клуб\w?, столов(?:ая|ой), гостиниц\w+, административн\w+, общественн\w+, производств[оае], фабрик\w+, хранилищ\w+, терминал\w?, рын(?:ок|к[ае]), мастерск\w+, депо, абк, павильон\w*, каркас(?:[аеуы]|ом)?, производственн\w+, промышленн\w+, конструкци[яию],
    shop, plant, factory, hangar, school, hospital, industrial, frame, structure
  equipment: >-
    пресс\w*, бак[аеиу]?, баком, емкост\w+, бункер\w*, компрессор\w*, насос\w*, печ[ьи], печк\w+, дробилк\w+, мельниц\w+, смесител\w+, мешалк\w+, реактор\w*, генератор\w*, двигател\w+, машин[аыуе]?, установк\w+, ванн[аыу], сушилк\w+, груз(?:[аы]|ом)?, станин\w+, чиллер\w*, токарн\w+, фрезерн\w+, технологическ\w+, котел, котла,
    press, lathe, vessel, hopper, compressor, pump, furnace, mixer, generator, motor, boiler
# Endings. A verb alone after the last comma only asks; an attribute is not what a figure belongs to.
verbs: >-
  \w\w+(?:[аеиоуыя]ть|[аеиыя]л[аио]?|[ая]ем|[аяуе]ет|[аяуе]ют|уем|ите|ете|[аеия]н[аоы]?|[иаяуе]т|им)(?:ся|сь)?
adverbs: \w\w\w+[внгкт]о, \w\w\w+ly
attributes: \w\w+(?:[нкв](?:[ыиоа]й|ая|[оы]е|ие|ого|ому|[ыи]х|[ыи]ми?|ую|ом))(?<!ение)(?<!ание)(?<!ений), precast, concrete, steel, seismic, braced, ribbed
# The small words, by what they do.
prepositions: с, со, при, из, на, в, во, для, по, к, ко, у, за, над, под, with, in, into, on, onto, of, for, at, to, by, under, over
bounding: за, над, под, уже, минимум, максимум, under, over, least, most, minimum, maximum
adding: еще
possessives: у, его, ее, их, of, its, their, whose
beside: при, с, со, и, а, но, если, with, at, and, but, if
apart: при, и, а, но, если, на, в, во, для, по, at, and, but, if, in, on, for
targets: на, к, ко, on, onto
# What is measured of a thing.
measures: >-
  длин\w+, ширин\w+, высот\w+, толщин\w+, глубин\w+, диаметр\w*, размер\w*, площад[ьи]\w*, шаг\w*, пролет\w*, число, количеств\w+, уклон\w*, прогиб\w*, нагрузк\w+, температур(?:[аыуе]|ой), сечени\w+, перемещени\w+,
  length, width, height, thickness, depth, diameter, size, area, spacing, step, spans?, count, slope, deflection, load, temperature, section, sway, wide, tall, thick, deep, long, high
# They mean no more than themselves, though the thesaurus gives them a wider sense.
narrow: металло(?!конструкц)\w+, стале\w\w+, дерево\w\w+, железно\w+, балл?(?:а|е|ов|ах|ам|ами|ьн\w+)?, сейсмичност\w+, intensity, seismicity, msk, degrees?, градус\w*, precast
# The search drops them, but a name may turn on one: very heavy duty.
telling: только, only, очень, very, всех, all
# A figure before one of these is a count of it, and nothing else.
as_units: шт, штук\w?, балл?(?:а|ов|ах|ам|ами|ьн\w+)?, points, этажей, этажн\w+, пролетов, пролетн\w+, storeys, stories
# Spoken forms, and the plain ones that are read in their place.
rewritten:
  '(\d+(?:[.,]\d+)?) (?:на|by) (\d+(?:[.,]\d+)?)(?! ?(?:бал|эта|прол|%))': '\1x\2'
  'нельзя ли|не (?:подойдет|пройдет|сойдет|хватит) ли': можно ли
  'мин\.?(?= (?:длин|ширин|высот|толщин|глубин|диаметр|катет|марк))': минимальная
  'а/с(?= ш)|антисейсм\.|а/сейсм\w*\.?': антисейсмический
  'а\.ш\.?|аш|асш': антисейсмический шов
  '(\w+)пролетк\w+': '\1пролетное'
  'f ?/ ?l ?=?': прогиб
  'h ?/ ?l ?=?': высота плиты
  'l1 ?=?': расчетная длина
  'l ?/ ?(\d+)|span ?/ ?(\d+)': '1/\1\2'
  '(1/\d+) (?:(?:от )?пролета|l|of (?:the |its )?span)': '\1'
  '(плит\w*) 3 ?[xх×*] ?(6|12)': '\1 \2'
  'половин[ау](?= (?:всех )?(?:рабоч|продольн|стержн|арматур))': 50 %
  'треть(?= (?:всех )?(?:рабоч|продольн|стержн|арматур))': 33 %
  'четверть(?= (?:всех )?(?:рабоч|продольн|стержн|арматур))': 25 %
  'вс[еюя](?= (?:стержни|арматур[ау]) .*в одном сечении)': 100 %
  'через (?:сколько|какое расстояние)(?: метров| м)?': какой шаг
  'весь проект|проект (?:целиком|в целом|полностью)|все остальное|(?:whole|entire) (?:design|project)': другое
  'г/п': ''
  '(?:прогну|просе|провис)\w+ на|относительн\w+ прогиб\w*': прогиб
  'l(?= (?:отсека|блока))': длина
  'h(?= ?= ?\d| (?:этажа|здания|колонн))': высота
  '(?:первого|1-?го) типа': типа 1
  '(?:второго|2-?го) типа': типа 2
  'треть(?:я|ю|ей)(?= (?:диафрагм|ферм))': промежуточная
  'кровельн\w+ пирог\w*|пирог\w* кровли': кровля
  '(при|и) несущ(?:ей|ая)(?= \d)': '\1 несущей способности'
  'без антисейсмическ\w+ шв\w+': без швов
  'семерк\w+': 7 баллов
  'восьмерк\w+': 8 баллов
  'девятк\w+': 9 баллов
  'трехметров\w+': 3 м
  'шестиметров\w+': 6 м
  'девятиметров\w+': 9 м
  'двенадцатиметров\w+': 12 м
  '(\d+)-?(?:ти|ми|х)?[ -]?метров(?:ы|а|о|у)\w+': '\1 м'
  'не (?:предусм|залож|постав|установ|став|с?дела|буд[еу]т)\w*(?=[,.?]|$)': нет
  'не (?:ставить|делать|предусматривать|закладывать|устанавливать)(?= \w)': без
  '((?:промежуточн|средн)\w+ \w+) нет': 'без \1'
  'до (?=-\d|минус)(-|минус)\s?(\d+)': '-\2'
  'процент\w* на (\d+)': 'на \1 %'
  'полочк(\w+)': 'полк\1'
  'лишь|исключительно': только
  'около (\d[\d.,]*)': 'примерно \1'
  'темп\.': температурный
  '(?:через|кажд(?:ые|ый)) (?:кажд\w+ )?(\d[\d.,]*)': 'шаг \1'
  'every (\d[\d.,]*)': 'spacing \1'
  '(во?|на) (\d+) (этаже|пролете|блоке|отсеке|ряду)': '\1 \2-й \3'
  '(мороз\w*) (\d+)': '\1 -\2'
  '(?<!-)(\d+) градус\w* мороза': 'мороз -\1 градусов'
  'ж/б|ж\.б\.?': жб
  '(?:the two|both) ends': ends
  '(?:обоим|двум|обоих|двух) торц\w+': торцам
  '(\d) ?(мм|mm) (?:на|per) (?:1 )?(?:метр|м|metre|meter|m)': '\1 \2'
numerals:
  'один, одна, одно, одну, одной, одним, одном, одного, перв(?:ый|ом|ого), one, single, first': 1
  'два, две, двух, двумя, двум, втор(?:ой|ом|ого), two, second': 2
  'три, трех, тремя, трем, трет(?:ий|ьем|ьего), three, third': 3
  'четыре, четырех, четырьмя, четверт(?:ый|ом|ого), four, fourth': 4
  'пять, пяти, пят(?:ый|ом|ого), five, fifth': 5
  'шесть, шести, шест(?:ой|ом|ого), six, sixth': 6
  'семь, семи, seven': 7
  'восемь, восьми, eight': 8
  'девять, девяти, nine': 9
  'десять, десяти, ten': 10
  'одиннадцат\w+, eleven': 11
  'двенадцат[ьи], twelve': 12
  'тринадцат[ьи], thirteen': 13
  'четырнадцат[ьи], fourteen': 14
  'пятнадцат[ьи], fifteen': 15
  'шестнадцат[ьи], sixteen': 16
  'семнадцат[ьи], seventeen': 17
  'восемнадцат[ьи], eighteen': 18
  'девятнадцат[ьи], nineteen': 19
  'двадцат[ьи], twenty': 20
  'тридцат[ьи], thirty': 30
  'сорока?, forty': 40
  'пятьдесят, пятидесяти, fifty': 50
  'шестьдесят, sixty': 60
  'семьдесят, seventy': 70
  'восемьдесят, eighty': 80
  'девяносто, ninety': 90
  'сто, ста, hundred': 100
  'двести': 200
  'триста': 300
  'четыреста': 400
  'пятьсот': 500
  'шестьсот': 600
  'тысяч[ау]': 1000
ordinals: перв\w+, втор\w+, трет\w+, четверт\w+, пят(?:ый|ом|ого), шест(?:ой|ом|ого), first, second, third, fourth, fifth, sixth
# The beginnings of пятиэтажный, двухпролётный and восьмибалльный.
counted: {двух: 2, трех: 3, четырех: 4, пяти: 5, шести: 6, семи: 7, восьми: 8, девяти: 9, десяти: 10}
# Units as they are spoken, after a number. The first that fits is taken.
units:
  '(?:кгс?|кило\w*|kgf?)(?: на | per | ?/ ?)(?:квадрат\w*(?: метр\w*)?|кв\.? ?м|м2|m2|метр квадратный|sq\.? ?m|square met\w+)': kgf/m2
  '(?:тс?|тонн\w*|tf?|tonnes?|tons?)(?: на | per | ?/ ?)(?:квадрат\w*(?: метр\w*)?|кв\.? ?м|м2|m2|sq\.? ?m|square met\w+)': tf/m2
  'миллиметр\w*|millimet\w+': mm
  'сантиметр\w*|centimet\w+': cm
  'метр\w*|met(?:re|er)s?': m
  'тонн\w*|тон[аы]?|тн|tonnes?|tons?': t
  'килограмм\w*|кило|kilos?|kilograms?': kg
  'проц(?:ент\w*)?|per ?cent': "%"
  'градус\w*(?: цельсия)?|град|c|degrees?(?: c| celsius)?': deg
  'минут\w*|мин|minutes?|mins?': мин
  'час\w*|hours?': ч
  'б(?![.\w])|бал': баллов

names: |
  site.seismicity: балл; бал; балльный; бальный; сейсмичность; =сейсмика; =seismic; intensity; points; seismicity; msk; (зона, расчетная, zone, area, region)
  site.seismicity = 7 | 8 | 9: сейсмический район; сейсмическая зона; =в сейсмике; =сейсмический расчет; =seismic analysis; =антисейсмический; =сейсмошов; =seismic region; =seismic zone; =seismic area; =seismic joint; =seismic gap
  building.bridge_cranes = no: без кранов; бескрановое; no cranes; craneless
  building.suspended_cranes = no: без кранов; бескрановое; no cranes; craneless
  setting: без пересчета; без шва; без температурного шва; без деформационного шва; without joint; without expansion joint
  setting: площадка; участок; регион; зона; место строительства; site; region; zone; area
  site.wind_region: ветровой район; ветер; wind region; wind
  site.snow_region: снеговой район; снег; snow region; snow
  site.winter_temperature: зимняя температура; зима; мороз; пятидневка; расчетная температура; температура; winter; (наружная, воздух, на улице, outdoor)
  building.bridge_cranes: мостовой кран; bridge crane; =overhead crane; (опорный)
  building.heated: =отапливаемое; =отопление; =heated; =heating
  building.heated = no: =неотапливаемое; =unheated
  building.aggression = none: =неагрессивная; (среда, атмосфера, environment, medium, atmosphere)
  building.aggression = weak: =слабоагрессивная; =слабо агрессивная; =weakly aggressive; =mildly aggressive; =slightly aggressive; (среда, атмосфера, environment, medium, atmosphere)
  building.aggression = medium: =среднеагрессивная; =средне агрессивная; =moderately aggressive; =medium aggressive; (среда, атмосфера, environment, medium, atmosphere)
  building.aggression = strong: =сильноагрессивная; =сильно агрессивная; =strongly aggressive; =highly aggressive; =severely aggressive; (среда, атмосфера, environment, medium, atmosphere)
  building.walls = hung: =навесные; =hung walls; =hung panels; =curtain walls; (панели, стеновые)
  building.walls = self_bearing: =самонесущие; =self-bearing; =self-supporting; (панели, кирпичные, panels, brick)
  building.walls = load_bearing: =несущие стены; =load-bearing walls; =loadbearing walls; (кирпичные, brick)
  blocks.length: отсек; сейсмоотсек; блок; длина блока; температурный блок; между температурными швами; здание без шва; цех без шва; building without joint; block; block length; between expansion joints; (температурный, сейсмический, одним куском, temperature, seismic)
  blocks.length: расстояние между швами; между швами; distance between joints; between joints; (температурный, антисейсмический, деформационный, expansion)
  blocks.length: шаг температурных швов; шаг антисейсмических швов; шаг резать швами; шаг разрезать швами; шаг делить на отсеки
  building.spans: пролет; span; (фермы, стропильные, trusses)
  count building.spans: пролет; число пролетов; span; (рама, frame)
  loads.walls: вес стен; стены; стеновые панели; walls; wall weight; (панели)
  details.brace_joints = bolted: связи на болтах; bolted braces; (крепление, соединения, узлы, монтажные, вертикальные, connections)
  details.brace_joints = welded: =связи на сварке; =связи сваркой; =связи приварены; =welded braces; (крепление, соединения, узлы, монтажные, вертикальные, connections)
