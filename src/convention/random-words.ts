// Name generators join an adjective to an animal, a scientist, a city or something from nature. Words that are
// common in software (python, mouse, tree, cloud, stream, shell) are left out of the nouns.

/** Adjectives that hardly ever describe a change. */
const FANCIFUL = `admiring adorable adoring affectionate agitated amazing amiable angry ardent astute bashful
  billowing blissful bouncy breezy brilliant bubbly charming cheeky cheerful cheery chilly compassionate
  competent condescending cosmic cozy cranky crimson cuddly cunning curious dainty dapper daring dashing
  dazzling delightful determined distracted dizzy dreamy eccentric ecstatic elated eloquent enchanted
  enchanting energetic exciting fearless feisty fervent festive fierce flamboyant fluffy frosty furious
  gallant giddy gifted giggly gleaming gleeful glittery glorious goofy gorgeous gracious groovy grumpy
  handsome hardcore heroic hungry infallible inspiring intrepid jaunty jolly jovial joyful joyous jubilant
  keen laughing lively lovely loving loyal luminous majestic mellow merry mighty misty musing mystic
  mystifying naughty nervous nimble nostalgic peaceful pensive peppy perky placid playful plucky polite
  priceless proud quirky quizzical radiant recursing reverent romantic rustic sad sassy serene shimmering shy
  sleepy sly snazzy snowy snuggly sparkling sparkly spiffy splendid spry starry stoic stormy stupefied sunny
  thirsty tranquil trusting twinkly unruffled upbeat valiant velvet vibrant vigilant vigorous vivid wandering
  whimsical whispering wiggly wistful witty wizardly wobbly wonderful wondrous xenodochial youthful zany
  zealous zesty`;

/** Adjectives that people choose too, as in `dark-mode`. They count only beside a generator's noun. */
const ORDINARY = `able aged agile amber ancient autumn awesome azure beautiful big bitter black blue bold
  boring brave brief bright brisk broad bronze brown busy calm clean clear clever cold confident cool coral
  crazy crisp cute cyan damp dark deep dry dusty eager early easy elastic elegant emerald epic fair fancy fast
  fine firm flat focused free fresh friendly frozen funny fuzzy gentle giant glad gold golden good graceful
  grand gray great green grey happy heuristic hidden honest hopeful hot huge humble icy indigo intelligent
  interesting ivory jade kind large late lazy light little lone long loud lucid lucky lunar magic magical mild
  modest mysterious neat neon nice nifty noble objective odd old olive optimistic orange pale pedantic pink
  plain polar practical pretty pure purple quick quiet rapid rare red relaxed rich rough round royal ruby
  scarlet sharp shiny short silent silly silver sleek slim slow small smart smooth soft solar solid spring
  steady stellar still strange strong summer super suspicious sweet swift tall tame teal tender tidy tiny
  violet warm white wild winter wise yellow young zen`;

const ANIMALS = `aardvark albatross alligator alpaca anaconda ant anteater antelope ape armadillo axolotl
  baboon badger barracuda bat bear beaver bee beetle bird bison boar bobcat buffalo bumblebee bunny butterfly
  buzzard camel capybara cardinal caribou cat caterpillar catfish chameleon cheetah chicken chimpanzee
  chinchilla chipmunk cicada clam cobra cod condor cougar cow coyote crab crane crayfish cricket crocodile
  crow cuckoo deer dingo dinosaur dodo dog dolphin donkey dove dragon dragonfly duck eagle eel egret elephant
  elk emu ermine falcon ferret finch firefly fish flamingo fox frog gazelle gecko gerbil gibbon giraffe goat
  goldfish goose gopher gorilla grasshopper grouse gull guppy hamster hare hawk hedgehog hen heron herring
  hippo hippopotamus hornet horse hound hummingbird husky hyena ibex ibis iguana impala jackal jaguar jay
  jellyfish kangaroo kestrel kingfisher kitten kiwi koala koi ladybug lamb lark lemming lemur leopard lion
  lizard llama lobster loon lynx macaw mackerel magpie mallard mammoth manatee mantis marlin marmoset marmot
  marten meerkat mink minnow mole mongoose monkey moose mosquito moth mule narwhal newt nightingale ocelot
  octopus okapi opossum orangutan orca oriole osprey ostrich otter owl ox oyster panda pangolin panther
  parakeet parrot partridge peacock pelican penguin pheasant phoenix pig pigeon piranha platypus pony poodle
  porcupine porpoise possum prawn puffin puma puppy quail quokka rabbit raccoon rat raven reindeer rhino
  rhinoceros robin rooster salamander salmon sardine scorpion seahorse seal shark sheep shrew shrimp skunk
  sloth snail snake sparrow squid squirrel starfish starling stingray stoat stork sturgeon swallow swan
  swordfish tapir tarsier termite tern thrush tiger toad tortoise toucan trout tuna turkey turtle unicorn
  urchin viper vole vulture wallaby walrus warbler wasp weasel whale wildcat wolf wolverine wombat woodpecker
  wren yak zebra`;

const SCIENTISTS = `agnesi albattani allen almeida antonelli archimedes ardinghelli aryabhata austin babbage
  banach banzai bardeen bartik bassi bell benz bhabha bhaskara blackburn blackwell bohr booth borg bose bouman
  boyd brahmagupta brattain buck burnell cannon carson cartwright carver cerf chandrasekhar chaplygin chatelet
  chatterjee chaum chebyshev clarke cohen colden copernicus cori cray curie curran darwin davinci dewdney
  dhawan diffie dijkstra dirac driscoll dubinsky easley edison einstein elbakyan elgamal elion ellis engelbart
  euclid euler faraday feistel fermat fermi feynman franklin gagarin galileo galois ganguly gates gauss
  germain goldberg goldstine goldwasser golick goodall gould greider grothendieck haibt hamilton haslett
  hawking heisenberg hellman hermann herschel hertz heyrovsky hodgkin hofstadter hoover hopper hugle hypatia
  ishizaka jackson jang jemison jennings jepsen johnson joliot jones kalam kapitsa kare keldysh keller kepler
  khayyam khorana kilby kirch knuth kowalevski lalande lamarr lamport leakey leavitt lederberg lehmann leibniz
  lewin lichterman liskov lovelace lumiere mahavira margulis matsumoto maxwell mayer mccarthy mcclintock
  mclaren mclean mcnulty meitner mendel mendeleev meninsky merkle mestorf mirzakhani montalcini moore morse
  moser murdock napier nash neumann newton nightingale nobel noether northcutt noyce panini pare pascal
  pasteur payne perlman pike planck poincare poitras proskuriakova ptolemy raman ramanujan rhodes ride riemann
  ritchie robinson roentgen rosalind rubin sagan saha sammet sanderson satoshi shamir shannon shaw shirley
  shockley shtern sinoussi snyder solomon spence stonebraker sutherland swanson swartz swirles taussig
  tereshkova tesla tharp thompson torvalds tu turing varahamihira vaughan villani visvesvaraya volhard wescoff
  wilbur wiles williams williamson wilson wing wozniak wright wu yalow yonath zhukovsky`;

const CITIES = `abuja accra adelaide algiers almaty amman amsterdam ankara athens atlanta auckland baghdad
  baku bangkok barcelona beijing beirut belgrade bergen berlin bern bogota bordeaux boston brasilia bratislava
  brisbane brussels bucharest budapest cairo calgary canberra caracas casablanca chengdu chicago colombo
  copenhagen dakar dallas damascus delhi denver detroit dhaka doha dubai dublin edinburgh florence geneva
  hamburg hanoi harare havana helsinki honolulu houston istanbul jakarta kampala karachi kathmandu kigali
  kingston kolkata krakow kyiv kyoto lagos lahore lima lisbon ljubljana london luanda lusaka lyon madrid
  managua manila maputo marseille melbourne memphis miami milan minsk monaco montevideo montreal moscow mumbai
  munich muscat nairobi naples nashville nassau nicosia osaka oslo ottawa paris perth porto prague quebec
  quito rabat reykjavik riga riyadh rome sacramento santiago sarajevo seattle seoul seville shanghai singapore
  skopje sofia stockholm stuttgart sydney taipei tallinn tashkent tbilisi tehran tirana tokyo toronto tripoli
  tunis valencia valletta vancouver venice vienna vilnius warsaw wellington yerevan yokohama zagreb zurich`;

const THINGS = `acorn apple apricot aspen aurora avocado bamboo banana basil bay beach berry biscuit birch
  blizzard blossom boulder breeze brook cabin cactus candle canyon castle cave cedar cherry cliff clover
  coconut comet cosmos cove creek crystal cupcake daisy dawn desert dew dune dusk dust eclipse elm ember fern
  fjord flame flower fog forest frost galaxy garden geyser glacier glade glitter grass grove harbor haze hill
  horizon island ivy jungle knight lagoon lake lantern leaf lemon lighthouse lily lotus mango maple
  marshmallow meadow melon meteor mist moon morning moss mountain muffin nebula night noodle oak oasis ocean
  orchid pancake papaya peach peak pear pebble petal pine pineapple planet plum pond poppy prairie pretzel
  pumpkin quasar rain rainbow reef ridge river rocket rose sailor sea sequoia shore sky snow snowflake spruce
  star stone storm summit sun sunflower sunrise sunset thunder tide tulip tundra twilight valley volcano
  waffle walnut waterfall wave wildflower willow wind wizard wood zephyr`;

function lookUp(...lists: string[]): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => (words ??= new Set(lists.join(" ").split(/\s+/))).has(word);
}

export const isFancifulAdjective = lookUp(FANCIFUL);
export const isOrdinaryAdjective = lookUp(ORDINARY);
export const isCity = lookUp(CITIES);
export const isGeneratorNoun = lookUp(ANIMALS, SCIENTISTS, CITIES, THINGS);
